import "dotglass";
import "dotglass/dotglass.css";

export { default } from "vitepress/theme";
