// The engines, for the command line and the Markdown plug-ins. In Node each answers at once.

import type { Run } from "./engines/run.js";
import * as firmware from "./firmware-engine.js";
import * as python from "./python-engine.js";
import type { Opener } from "./setup.js";
import * as sketch from "./sketch-engine.js";

/** @internal */
export const openNow: Opener = ({ language, text }, pins) =>
  ({ sketch, firmware, python })[language].open(text, pins) as Run;
