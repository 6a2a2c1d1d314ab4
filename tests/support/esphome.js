// ESPHome itself, which reads an export's YAML, and whose LCD driver then runs its lambda.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, scratch } from "./files.js";

const cwd = scratch();
const run = (program, ...words) =>
  execFileSync(program, words, { cwd, encoding: "utf8", maxBuffer: 1e8, stdio: "pipe" });
const found = spawnSync("python3", ["-c", "import esphome; print(esphome.__file__)"]);

/** The `skip` option of a test that needs ESPHome, which is installed wherever it can run. */
export const skip =
  run("python3", "-c", "import sys; print((3, 11) <= sys.version_info < (3, 15))").trim() !==
    "True" && "ESPHome needs Python 3.11 to 3.14";

/** Throws unless `esphome config` takes the YAML under a device's own header. */
export function validate(yaml, board) {
  writeFileSync(join(cwd, "device.yaml"), `esphome:\n  name: lcd\n\n${board}\n\n${yaml}`);
  const words = ["-m", "esphome", "config", "device.yaml"];
  const { status, stdout, stderr } = spawnSync("python3", words, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(stdout + stderr);
}

function header({ globals = [], interval, display: [display] }) {
  const glyphs = (display.user_characters ?? []).map(
    ({ position, data }) => `it.set_user_defined_char(${position}, {${data}});`,
  );
  return `
    #define ADDRESS ${display.address}
    #define UPDATE_MS ${Number.parseInt(display.update_interval ?? "1000ms", 10)}
    ${globals.map((it) => `${it.type} ${it.id} = ${it.initial_value};`).join("\n")}
    void every_two_seconds() { ${interval?.[0].then[0].lambda ?? ""} }
    void configure(LCDDisplay &it) {
      it.set_dimensions(${display.dimensions.split("x")});
      ${glyphs.join("\n")}
    }
    void draw(LCDDisplay &it) {
      ${display.lambda ?? ""}
    }`;
}

/** The events of five seconds, as JSON. */
export function traffic(yaml) {
  writeFileSync(join(cwd, "export.yaml"), yaml);
  const read = "import json, yaml; print(json.dumps(yaml.safe_load(open('export.yaml'))))";
  writeFileSync(join(cwd, "export.h"), header(JSON.parse(run("python3", "-c", read))));
  mkdirSync(join(cwd, "esphome/core"), { recursive: true });
  for (const name of ["component", "time", "hal", "helpers", "log"]) {
    writeFileSync(join(cwd, `esphome/core/${name}.h`), "");
  }
  const driver = join(dirname(found.stdout.toString().trim()), "components/lcd_base");
  run(
    "g++",
    "-std=c++17",
    "-I.",
    `-I${driver}`,
    join(ROOT, "tests/support/hardware.cpp"),
    "-omain",
  );
  return run("./main");
}
