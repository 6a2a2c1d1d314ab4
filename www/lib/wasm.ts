/** Returns a function that starts a module the first time it is called, with nothing to await. */
export function starter(
  wasm: Uint8Array<ArrayBuffer>,
  initSync: (options: { module: BufferSource }) => unknown,
): () => void {
  let isStarted = false;
  return () => {
    if (!isStarted) initSync({ module: wasm });
    isStarted = true;
  };
}
