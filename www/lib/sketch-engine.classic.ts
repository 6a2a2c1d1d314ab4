import { open } from "./sketch-engine.js";

Object.assign(Reflect.get(globalThis, "Dotglass") ?? {}, { "sketch-engine": { open } });
