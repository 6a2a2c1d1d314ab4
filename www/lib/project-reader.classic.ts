import { projectToLink } from "./project-reader.js";

Object.assign(Reflect.get(globalThis, "Dotglass") ?? {}, { "project-reader": { projectToLink } });
