import "dotglass";
import "dotglass/dotglass.css";
