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
