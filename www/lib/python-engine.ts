// The file that an element loads when it meets MicroPython.

import script from "python-worker";
import { openRemote } from "./engines/open.js";
import type { Engine } from "./engines/run.js";

/** @internal */
export const open: Engine["open"] = (source, pins) => openRemote(script, source, pins);
