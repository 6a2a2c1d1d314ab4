import { Editor } from "./code-editor.js";

Object.assign(Reflect.get(globalThis, "Dotglass") ?? {}, { "code-editor": { Editor } });
