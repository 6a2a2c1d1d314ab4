import { Run } from "./sketch-run.js";

Object.assign(Reflect.get(globalThis, "Dotglass") ?? {}, { "sketch-engine": { Run } });
