// The file that `src` names.

import { contentOf } from "./languages.js";
import { loadPart } from "./parts.js";
import { decode, type Wanted } from "./setup.js";

const MAX_BYTES = 16 << 20;
const PATIENCE_MS = 60_000;

/** Stops at the limit, whatever length the server has promised. */
async function bodyOf(response: Response): Promise<Uint8Array | undefined> {
  const [reader, chunks] = [response.body?.getReader(), [] as Uint8Array<ArrayBuffer>[]];
  for (let size = 0, read = await reader?.read(); read?.value; read = await reader?.read()) {
    size += read.value.length;
    if (size > MAX_BYTES) return void reader?.cancel();
    chunks.push(read.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

async function fetchText(url: URL, cancelled: AbortSignal): Promise<string> {
  const request = new AbortController();
  cancelled.addEventListener("abort", () => request.abort());
  const timer = setTimeout(() => request.abort(), PATIENCE_MS);
  const failed = (): never => {
    if (request.signal.aborted) throw new Error("It did not arrive within a minute.");
    if (url.protocol === "file:")
      throw new Error("A page on disk cannot load files. Use a listing.");
    throw new Error(
      "The request was blocked or the network failed. Another site must allow it with CORS, and this page's policy with connect-src.",
    );
  };
  try {
    const response = await fetch(url, { signal: request.signal }).catch(failed);
    if (!response.ok) throw new Error(`The server answered ${response.status}. Check the address.`);
    const bytes = await bodyOf(response).catch(failed);
    if (!bytes) throw new Error("It is over 16 MB.");
    return decode(bytes);
  } finally {
    clearTimeout(timer);
  }
}

/** @internal The link or the program at `src`. Rejects with a message that starts with `src`. */
export async function download(src: string, base: string, cancelled: AbortSignal): Promise<Wanted> {
  try {
    const url = new URL(src, base);
    const text = await fetchText(url, cancelled);
    if (text.trimStart().startsWith("<")) {
      throw new Error(
        "It is a web page, not a program. Check the address, and link to the raw file.",
      );
    }
    const content = contentOf(url.pathname, text);
    if (!("project" in content)) return content;
    return { link: (await loadPart("project-reader")).projectToLink(content.project) };
  } catch (error) {
    throw new Error(`${src.slice(0, 100)} did not load. ${(error as Error).message}`);
  }
}
