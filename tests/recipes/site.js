// A copy of a recipe's site, with the packed package in it, for the real tool to build.

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ROOT } from "../support/files.js";
import { pack } from "../support/package.js";
import { TOOLS } from "../support/recipes.js";

/** What docs/recipes.md says to copy for a script tag. */
const ASSETS = [
  "dotglass.css",
  "dotglass.classic.js",
  "sketch-engine.classic.js",
  "code-editor.classic.js",
];

const { DOTGLASS_RECIPES } = process.env;
if (!DOTGLASS_RECIPES) throw new Error("Run this as `cargo xtask test recipes`.");
const tarball = pack();

export class Site {
  #name;

  constructor(name) {
    this.#name = name;
    // Under the folder that the tool is installed in, so that Node finds its packages.
    this.folder = join(DOTGLASS_RECIPES, name, "site");
    this.out = join(this.folder, TOOLS[name].out);
    rmSync(this.folder, { recursive: true, force: true });
    cpSync(join(ROOT, "tests/recipes", name), this.folder, { recursive: true });
    const installed = join(this.folder, "node_modules/dotglass");
    mkdirSync(installed, { recursive: true });
    execFileSync("tar", ["-xzf", tarball, "--strip-components=1"], { cwd: installed });
    const { assets } = TOOLS[name];
    for (const file of assets ? ASSETS : []) {
      cpSync(join(installed, "dist/lib", file), join(this.folder, assets, "dotglass", file));
    }
  }

  /** Changes a file, and returns what it then holds. */
  replace(file, from, to) {
    const text = readFileSync(join(this.folder, file), "utf8").replace(from, to);
    writeFileSync(join(this.folder, file), text);
    return text;
  }

  build(url = "https://example.org/manual/") {
    if (!TOOLS[this.#name].build) return { status: 0, output: "" };
    const [program, ...words] = TOOLS[this.#name].build.split(" ");
    const env = {
      ...process.env,
      PATH: [join(this.folder, "../node_modules/.bin"), process.env.PATH].join(delimiter),
      SITE_URL: url,
      NO_COLOR: "1",
      // Neither tool is to call home.
      ASTRO_TELEMETRY_DISABLED: "1",
      NO_UPDATE_NOTIFIER: "1",
    };
    const ran = spawnSync(program, words, { cwd: this.folder, env, encoding: "utf8" });
    if (ran.error) throw ran.error;
    return { status: ran.status, output: ran.stdout + ran.stderr };
  }
}
