import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { whole } from "./check.js";

const SITE = new URL("../site/", import.meta.url);
const USUAL_PORT = 8080;
const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** @internal Serves the built playground on loopback. */
export async function serve(port: string | undefined): Promise<void> {
  // Only these names are ever opened, so no path can lead out of the folder.
  const names = readdirSync(SITE, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => extname(name) in TYPES);
  const server = createServer((request, response) => {
    const name = request.url?.split("?")[0]?.slice(1) || "index.html";
    if (!names.includes(name)) return response.writeHead(404).end("Not found");
    response.writeHead(200, { "Content-Type": TYPES[extname(name)], "Cache-Control": "no-cache" });
    return response.end(readFileSync(new URL(name, SITE)));
  });
  const listen = (number: number): Promise<void> =>
    new Promise((resolve, reject) =>
      server.once("error", reject).listen(number, "127.0.0.1", resolve),
    );
  if (port === undefined) await listen(USUAL_PORT).catch(() => listen(0));
  else await listen(whole(/^\d+$/.test(port) ? Number(port) : port, 65535, "a port"));
  const { port: taken } = server.address() as AddressInfo;
  console.log(`The Dotglass playground is at http://127.0.0.1:${taken}/ (Ctrl+C stops it)`);
}
