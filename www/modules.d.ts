/** esbuild inlines the file, and gives its bytes. */
declare module "*.wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

/** esbuild inlines the file, and gives its text. */
declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.py" {
  const text: string;
  export default text;
}

/** The build bundles an engine's worker first, and gives its script. */
declare module "*-worker" {
  const script: string;
  export default script;
}
