import { open } from "./python-engine.js";

Object.assign(Reflect.get(globalThis, "Dotglass") ?? {}, { "python-engine": { open } });
