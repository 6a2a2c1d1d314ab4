import { Remote } from "./remote.js";
import { Run } from "./run.js";

/** @internal Starts a program in a worker that runs `script`. */
export function openRemote(script: string, source: string, pins = ""): Run | Promise<Run> {
  const remote = Remote.open(script, { source, pins });
  return remote instanceof Promise ? remote.then((it) => new Run(it)) : new Run(remote);
}
