import { open } from "./firmware-engine.js";

Object.assign(Reflect.get(globalThis, "Dotglass") ?? {}, { "firmware-engine": { open } });
