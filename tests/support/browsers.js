import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join, normalize } from "node:path";

function find(...names) {
  const paths = names.flatMap((name) =>
    process.env.PATH.split(delimiter).map((it) => join(it, name)),
  );
  return paths.find(existsSync);
}

export const FIREFOX = find("firefox-esr", "firefox");

export const CHROMIUM = {
  executablePath: find("chromium", "chromium-browser", "google-chrome"),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
};

const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Serves each folder under its prefix on loopback. `pages` maps further paths to their text.
 * `send` answers each request, and can play a host that caches, compresses or fails.
 */
export async function serve(folders, send = (reply) => reply.end()) {
  const pages = new Map();
  const server = createServer((request, response) => {
    const path = normalize(request.url.split("?")[0]).replace(/\/$/, "/index.html");
    const prefix = Object.keys(folders).find((it) => path.startsWith(it));
    const file = prefix && join(folders[prefix], path.slice(prefix.length));
    const found = pages.get(path) ?? (file && existsSync(file) ? readFileSync(file) : undefined);
    const end = ({ status = found === undefined ? 404 : 200, headers, body = found } = {}) => {
      const type = TYPES[extname(path)] ?? "text/plain";
      response.writeHead(status, { "Content-Type": type, ...headers }).end(body);
    };
    send({ path, body: found, end });
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, pages, close };
}
