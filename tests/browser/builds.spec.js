// The service worker, with two builds in turn on a host that lets browsers cache for ten minutes.

import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve } from "../support/browsers.js";
import { buildFolder, ROOT, scratch } from "../support/files.js";
import { openTab, press, shows, typeOnGlass } from "./fixtures.js";

/** The site as a build called `name`. Each of its scripts says so in `builds` as it runs. */
function build(name) {
  const [site, folder] = [scratch(), `build-${name}`];
  cpSync(join(ROOT, "dist/site"), site, { recursive: true });
  renameSync(join(site, buildFolder()), join(site, folder));
  const rewrite = (path, change) => writeFileSync(path, change(readFileSync(path, "utf8")));
  for (const file of readdirSync(site).filter((it) => /\.(html|json)$/.test(it))) {
    rewrite(join(site, file), (text) => text.replaceAll(buildFolder(), folder));
  }
  for (const file of readdirSync(join(site, folder)).filter((it) => it.endsWith(".js"))) {
    const mark = `(globalThis.builds ??= new Set()).add("${name}");`;
    rewrite(join(site, folder, file), (text) => mark + text);
  }
  return site;
}

const [OLD, NEW] = [build("old"), build("new")];
const usual = ({ end }) => end({ headers: { "Cache-Control": "max-age=600" } });

const test = base.extend({
  serviceWorkers: "allow",

  /** It has the old build, which `page` has visited and typed a draft into. */
  host: async ({ page }, use) => {
    const folders = { "/lcd/": OLD };
    const host = { send: usual, deploy: (site) => Object.assign(folders, { "/lcd/": site }) };
    const server = await serve(folders, (reply) => host.send(reply));
    await page.goto(`${server.origin}/lcd/`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await typeOnGlass(page, "my draft");
    await use(Object.assign(host, { site: `${server.origin}/lcd/`, close: server.close }));
    server.close();
  },
});

const builds = (page) => page.evaluate(() => [...globalThis.builds]);

/** Uses the editor and the sketch engine, which load on demand. */
async function runSketch(page) {
  await press(page, "Examples");
  await page.getByRole("link", { name: /Menu/ }).click();
  await shows(page, /Espresso/);
  await expect(page.locator(".cm-content")).toBeVisible();
}

/** On a slow machine the new build may be stored only after the page has stopped waiting. */
function reloadUntil(page, name) {
  return expect(async () => {
    await page.reload();
    await shows(page, /./);
    expect(await builds(page)).toEqual([name]);
  }).toPass();
}

test("a new build is taken up whole, with the draft, and so is going back", async ({
  page,
  host,
}) => {
  host.deploy(NEW);
  await reloadUntil(page, "new");
  await shows(page, "my draft");
  host.deploy(OLD);
  await reloadUntil(page, "old");
  host.deploy(NEW);
  await reloadUntil(page, "new");
  host.close();
  await page.reload();
  await runSketch(page);
  expect(await builds(page)).toEqual(["new"]);
});

test("a tab left open keeps its build, which goes once no tab is open", async ({
  page,
  context,
  host,
}) => {
  host.deploy(NEW);
  const other = await context.newPage();
  await other.goto(host.site);
  await reloadUntil(other, "new");
  await other.reload();
  await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
  await runSketch(page);
  expect(await builds(page)).toEqual(["old"]);

  await Promise.all([page.close(), other.close()]);
  await expect(async () => {
    const later = await context.newPage();
    await later.goto(host.site);
    const names = await later.evaluate(() => caches.keys()).finally(() => later.close());
    expect(names.map((name) => name.split(" ").at(-1)).sort()).toEqual(["build-new", "current"]);
  }).toPass();
});

const stalePage = readFileSync(join(OLD, "index.html"));
for (const [fault, send] of Object.entries({
  "answers 503": ({ end }) => end({ status: 503 }),
  "never answers": () => {},
  "answers everything with a login page": ({ end }) =>
    end({ status: 200, headers: { "Content-Type": "text/html" }, body: "Log in" }),
  "lacks one file of its new build": (it) =>
    it.path.endsWith("editor.js") ? it.end({ status: 404 }) : usual(it),
  "stalls in its new build": (it) => it.path.endsWith(".wasm") || usual(it),
  "still has the old page with its new build": (it) =>
    it.path.endsWith("index.html") ? it.end({ body: stalePage }) : usual(it),
})) {
  test(`the stored build serves when the host ${fault}`, async ({ page, context, host }) => {
    host.deploy(NEW);
    host.send = send;
    await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
    await page.reload();
    await shows(page, "my draft");
    await openTab(page, "Sketch");
    await expect(page.locator(".cm-content")).toBeVisible();
    expect(await builds(page)).toEqual(["old"]);
  });
}

test("all three pages work offline after the first visit", async ({ page, host }) => {
  host.close();
  await page.reload();
  await press(page, "Share");
  const { hash } = new URL(await page.getByRole("group", { name: "To copy" }).textContent());
  await press(page, "Close");
  await runSketch(page);
  await page.goto(`${host.site}embed.html?controls${hash}`);
  await shows(page, "my draft");
  await page.goto(`${host.site}tutorial.html`);
  await shows(page, /Hello, world/);
});
