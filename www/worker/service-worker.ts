// Serves each page from one whole stored build: the server's if it comes in time, else the last.

import { prune, storedPage, update } from "./copies.js";

declare const self: ServiceWorkerGlobalScope;

/** How long a page waits for a newer build. After that the download goes on, for the next visit. */
const PATIENCE_MS = 2500;
/** Older builds that are kept while a tab is open, as it may yet load a part of its own. */
const OLD_BUILDS = 8;

/** Pages that open together share one. */
let refreshing: Promise<void> | undefined;

async function refresh(): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  await prune(tabs.length ? OLD_BUILDS : 0);
  await update();
}

function startRefresh(): Promise<void> {
  // Whatever went wrong, the stored build is as it was, and the next page tries again.
  refreshing ??= refresh()
    .catch(() => {})
    .finally(() => {
      refreshing = undefined;
    });
  return refreshing;
}

async function answer(event: FetchEvent, name: string): Promise<Response> {
  if (event.request.mode === "navigate") {
    const refreshed = startRefresh();
    event.waitUntil(refreshed);
    const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    if (await storedPage(name)) await Promise.race([refreshed, patience]);
  }
  const stored = name.includes("/") ? caches.match(event.request) : storedPage(name);
  return (await stored) ?? fetch(event.request);
}

self.addEventListener("install", (event) =>
  event.waitUntil(refresh().then(() => self.skipWaiting())),
);
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(self.registration.scope)) return;
  const name = url.slice(self.registration.scope.length).replace(/[?#].*/, "") || "index.html";
  if (/^(build-\w+\/)?[^/]+$/.test(name)) event.respondWith(answer(event, name));
});
