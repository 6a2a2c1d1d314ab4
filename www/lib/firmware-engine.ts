// The file that an element loads when it meets compiled firmware.

import script from "firmware-worker";
import { openRemote } from "./engines/open.js";
import type { Engine } from "./engines/run.js";

/** @internal */
export const open: Engine["open"] = (source, pins) => openRemote(script, source, pins);
