// The stored copies of the site: a cache for each build, and a note of which is current.

declare const self: ServiceWorkerGlobalScope;

/** `build.json`. Its name is that of the folder with all but the pages. */
interface Build {
  name: string;
  files: string[];
}

/** After these, a stalled request is given up, so that a later page can try again. */
const MANIFEST_MS = 10_000;
const DOWNLOAD_MS = 120_000;

const SCOPE = self.registration.scope;
// Sites under one origin share their caches.
const PREFIX = `dotglass ${SCOPE} `;
const NOTE = `${PREFIX}current`;
const MANIFEST = `${SCOPE}build.json`;

async function currentCache(): Promise<string | undefined> {
  const note = await caches.match(MANIFEST, { cacheName: NOTE });
  return note && PREFIX + ((await note.json()) as Build).name;
}

/** A page, or another file at the top, of the current build. */
export async function storedPage(name: string): Promise<Response | undefined> {
  const cacheName = await currentCache();
  return cacheName ? caches.match(SCOPE + name, { cacheName }) : undefined;
}

async function download(build: Build, name: string): Promise<Response> {
  // A name within the build's folder has one content for ever, so the HTTP cache may answer for it.
  const isFixed = name.startsWith(`${build.name}/`);
  const signal = AbortSignal.timeout(DOWNLOAD_MS);
  const response = await fetch(SCOPE + name, { cache: isFixed ? "default" : "reload", signal });
  const body = await response.blob();
  const isStale = name.endsWith(".html") && !(await body.text()).includes(`${build.name}/`);
  // Some hosts answer for a missing file with their front page.
  const isStandIn = !name.endsWith(".html") && body.type.startsWith("text/html");
  if (!response.ok || isStale || isStandIn) throw new Error(`${name} is not of ${build.name}.`);
  // A new response, as a page cannot be answered with one that was redirected.
  return new Response(body, { headers: response.headers });
}

/** Makes the server's build the current one, once all of it is stored. */
export async function update(): Promise<void> {
  const signal = AbortSignal.timeout(MANIFEST_MS);
  const build: Build = await (await fetch(MANIFEST, { cache: "no-store", signal })).json();
  if (PREFIX + build.name === (await currentCache()) && (await storedPage("index.html"))) return;
  const files = await Promise.all(
    build.files.map(async (name) => [SCOPE + name, await download(build, name)] as const),
  );
  const cache = await caches.open(PREFIX + build.name);
  await Promise.all(files.map(([url, response]) => cache.put(url, response)));
  await (await caches.open(NOTE)).put(MANIFEST, Response.json(build));
}

/** Deletes all but the current build and the newest `spared` others. */
export async function prune(spared: number): Promise<void> {
  const kept = [NOTE, await currentCache()];
  const others = (await caches.keys()).filter((it) => it.startsWith(PREFIX) && !kept.includes(it));
  const unwanted = others.reverse().slice(spared);
  await Promise.all(unwanted.map((name) => caches.delete(name)));
}
