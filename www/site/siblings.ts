/** The files that sit beside the site's pages and load on demand. */
interface Siblings {
  dotglass: typeof import("../lib/dotglass.js");
  "code-editor": typeof import("../lib/code-editor.js");
  files: typeof import("./files.js");
  glyphs: typeof import("../lib/glyphs.js");
  image: typeof import("../lib/image.js");
  "firmware-engine": typeof import("../lib/firmware-engine.js");
  "python-engine": typeof import("../lib/python-engine.js");
  "sketch-engine": typeof import("../lib/sketch-engine.js");
}

export function load<Name extends keyof Siblings>(name: Name): Promise<Siblings[Name]> {
  return import(new URL(`${name}.js`, import.meta.url).href).catch(() => {
    throw new Error("Part of the playground did not load. Check your connection and reload.");
  });
}
