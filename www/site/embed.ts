import { load } from "./siblings.js";

const display = document.querySelector("dotglass-lcd");

function show(): void {
  const query = new URLSearchParams(location.search);
  for (const flag of ["controls", "editable", "paused"]) {
    display?.toggleAttribute(flag, query.has(flag));
  }
  const width = Number(query.get("width"));
  display?.style.setProperty("max-width", width > 0 ? `${width}px` : "none");
  display?.setAttribute("link", location.hash.slice(1));
}

show();
addEventListener("hashchange", show);
await load("dotglass");
