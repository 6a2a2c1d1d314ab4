import type { Run } from "./engines/run.js";
import { loaded, loadPart } from "./parts.js";
import type { Opener } from "./setup.js";

/** @internal Starts an element's programs. An engine takes a while to load, and a worker to answer. */
export class Opening {
  #retry: () => void;
  /** The program that is on its way. Only one is at a time, however fast a reader types. */
  #coming: { key: string; outcome?: Run | Error } | undefined;

  /** `retry` is called when there is something new to open. */
  constructor(retry: () => void) {
    this.#retry = retry;
  }

  open: Opener = ({ language, text }, pins) => {
    const [key, coming] = [JSON.stringify([language, text, pins]), this.#coming];
    if (coming && !coming.outcome) return undefined;
    this.#coming = undefined;
    if (coming?.key === key) {
      if (coming.outcome instanceof Error) throw coming.outcome;
      if (coming.outcome) return coming.outcome;
    }
    if (!(coming?.outcome instanceof Error)) coming?.outcome?.stop();
    const part = `${language}-engine` as const;
    const run = loaded[part]?.open(text, pins) ?? loadPart(part).then((it) => it.open(text, pins));
    if (!(run instanceof Promise)) return run;
    const arrive = (outcome: Run | Error): void => {
      this.#coming = { key, outcome };
      this.#retry();
      // Nothing took it, as the element has no such program now.
      if (this.#coming?.outcome !== outcome) return;
      this.#coming = undefined;
      if (!(outcome instanceof Error)) outcome.stop();
    };
    this.#coming = { key };
    run.then(arrive, arrive);
    return undefined;
  };
}
