// The file that an element loads when it meets a sketch.

/** @internal */
export { Run } from "./sketch-run.js";
