import type { DetailedHTMLProps, HTMLAttributes } from "react";
import type { DotglassAttributes, DotglassLcd, Finding } from "./types/lib/dotglass.js";

/** React 19 gives a custom element's events to props that start with `on`. */
interface Events {
  onchange?: ((event: CustomEvent) => void) | undefined;
  onfindings?: ((event: CustomEvent<Finding[]>) => void) | undefined;
  onerror?: ((event: CustomEvent<Error>) => void) | undefined;
}

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "dotglass-lcd": DetailedHTMLProps<HTMLAttributes<DotglassLcd>, DotglassLcd> &
        DotglassAttributes &
        Events;
    }
  }
}
