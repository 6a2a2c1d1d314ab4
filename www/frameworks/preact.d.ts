import type { HTMLAttributes } from "preact";
import type { DotglassAttributes, DotglassLcd, Finding } from "./types/lib/dotglass.js";

declare module "preact" {
  namespace JSX {
    interface IntrinsicElements {
      "dotglass-lcd": Omit<HTMLAttributes<DotglassLcd>, keyof DotglassAttributes> &
        DotglassAttributes & { onfindings?: ((event: CustomEvent<Finding[]>) => void) | undefined };
    }
  }
}
