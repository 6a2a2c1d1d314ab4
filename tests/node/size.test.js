import assert from "node:assert/strict";
import { test } from "node:test";
import { EMBED, FIRST_VIEW, gzipped } from "../support/sizes.js";

for (const [what, paths, limit] of [
  ["the embed", EMBED, 45_000],
  ["the classic embed", ["dist/lib/dotglass.classic.js"], 45_000],
  ["the playground's first view", FIRST_VIEW, 300_000],
]) {
  test(`${what} is at most ${limit} bytes gzipped`, () =>
    assert.ok(gzipped(paths) <= limit, `It is ${gzipped(paths)}.`));
}
