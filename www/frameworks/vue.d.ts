import type { HTMLAttributes, PublicProps } from "vue";
import type { DotglassAttributes, DotglassLcd, Finding } from "./types/lib/dotglass.js";

type Props = HTMLAttributes &
  PublicProps &
  DotglassAttributes & { onFindings?: (event: CustomEvent<Finding[]>) => void };

declare module "vue" {
  interface GlobalComponents {
    "dotglass-lcd": new () => DotglassLcd & { $props: Props };
  }
}
