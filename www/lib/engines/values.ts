// The `values` attribute.

import { localSeconds } from "../panel/fields.js";
import type { Machine } from "./machine.js";

/** A clock also takes `now`, or a date and time. It has no time zone. */
function timeOf(value: string): number | string {
  if (value === "now") return localSeconds();
  const ms = /^\d{4}-\d\d-\d\d/.test(value) && Date.parse(`${value.replace(" ", "T")}Z`);
  return ms ? ms / 1000 : value;
}

/** @internal Reads `name=value; name=value`, where a name is an id or a label that only one control has. */
export function setValues(machine: Machine, values: string, isStrict: boolean): void {
  for (const pair of values.split(";").filter((it) => it.trim())) {
    try {
      const [, name, value] = /^([^=]+)=(.*)$/s.exec(pair)?.map((it) => it.trim()) ?? [];
      if (!name || value === undefined) throw new Error("Write each as in dht.temperature=24.");
      const [labelled, another] = machine.controls().filter(({ label }) => label === name);
      const id = labelled && !another ? labelled.id : name;
      machine.setControl(id, id.endsWith(".time") ? timeOf(value) : value);
    } catch (error) {
      if (isStrict) throw new Error(`In values: ${(error as Error).message}`);
    }
  }
}
