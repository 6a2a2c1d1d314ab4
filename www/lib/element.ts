import type { Source } from "../generated/display.js";
import { refuse } from "./check.js";
import { Lcd } from "./lcd.js";
import type { Program } from "./program.js";
import { type Ready, setUpProgram } from "./setup.js";
import { add, styledRoot } from "./shadow.js";
import type { Run } from "./sketch-run.js";
import { Stage } from "./stage.js";

const OPTIONS = ["module", "rom", "start", "timing", "bus", "supply", "oscillator", "address"];
const LOOKS = ["look", "frame", "fade", "glass-color", "dot-color", "backlight", "contrast"];
const CONTENTS = ["link", "glyphs", "text", "script", "sketch"];
const FLAGS = ["controls", "editable", "paused"];
const ATTRIBUTES = [...OPTIONS, ...LOOKS, ...CONTENTS, ...FLAGS];

const WITH_SKETCH = 'dotglass-lcd[sketch], dotglass-lcd [type="text/arduino"]';

const propertyName = (attribute: string): string => attribute.replace("-c", "C");

let loadEngine: () => Promise<typeof Run>;
let engine: typeof Run | undefined;

// There is no HTMLElement during server rendering.
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/**
 * `<dotglass-lcd>`. Each attribute has a property of the same name. It fires `change` after the
 * display is written to, `findings` when those change, and `error` for a bad attribute or program.
 */
export class DotglassLcd extends Base {
  /** @internal */
  static observedAttributes: string[] = ATTRIBUTES;

  declare module: string | null;
  declare rom: string | null;
  declare start: string | null;
  declare timing: string | null;
  declare bus: string | null;
  declare supply: string | null;
  declare oscillator: string | null;
  declare address: string | null;
  /** `yellow-green`, `blue`, `black`, `grey` or `amber`. Default: the module's own. */
  declare look: string | null;
  /** `dots`, `glass` (default) or `board`. */
  declare frame: string | null;
  /** `off` makes dots change at once. */
  declare fade: string | null;
  declare glassColor: string | null;
  declare dotColor: string | null;
  /** `on`, `off` or a colour such as `#ff8800`. */
  declare backlight: string | null;
  /** VDD−VO in volts. */
  declare contrast: string | null;
  /** A link, or the text after its `#`. */
  declare link: string | null;
  /** Rows in hex with `;` between characters. The property also takes arrays of rows. */
  declare glyphs: string | number[][] | null;
  /** Text to show. `\n` starts a row, and `\0` to `\7` are the custom characters. */
  declare text: string | null;
  /** A bus script, in place of an inline `<script type="text/lcd">`. */
  declare script: string | null;
  /** An Arduino sketch, in place of an inline `<script type="text/arduino">`. */
  declare sketch: string | null;
  /** Shows play, pause, step and restart. */
  declare controls: boolean;
  /** Shows the program in an editor. */
  declare editable: boolean;
  /** Whether the program waits. */
  declare paused: boolean;

  #lcd = new Lcd();
  #isOwn = true;
  #root = styledRoot(this);
  #canvas = add(this.#root, "canvas", { role: "img" }, "display");
  #bar = add(this.#root, "div", { hidden: true }, "controls");
  #toggle = this.#button("Pause", () => this.toggleAttribute("paused"));
  #stepper = this.#button("Step", () => this.step());
  #restarter = this.#button("Restart", () => this.restart());
  #next = add(this.#bar, "code");
  #panel = add(this.#root, "div", {}, "panel");
  #error = add(this.#root, "p", { hidden: true, role: "status" }, "error");
  #editor = add(this.#root, "textarea", { hidden: true, spellcheck: false }, "editor");
  #stage: Stage;
  #children = new MutationObserver(() => this.#invalidate("script"));
  /** The attributes that have changed and are not shown yet. */
  #stale = new Set(["link"]);
  #source: Source | undefined;
  #edited: Source | undefined;
  #program: Program | undefined;
  #sketch: Run | undefined;
  #findings = "";

  constructor() {
    super();
    const element = this;
    this.#stage = new Stage(this.#canvas, {
      get lcd(): Lcd {
        return element.#lcd;
      },
      run: (ns) => this.#run(ns),
      changed: (settled) => (settled ? this.#describe() : this.#emit("change")),
    });
    this.#editor.ariaLabel = "Program";
    this.#editor.oninput = () => {
      this.#edited = { language: this.#source?.language ?? "script", text: this.#editor.value };
      this.restart();
    };
  }

  /** The display. A write to it shows on the next frame. Set it to show one of your own. */
  get lcd(): Lcd {
    if (this.#children.takeRecords().length) this.#invalidate("script");
    this.#refresh();
    return this.#lcd;
  }

  set lcd(lcd: Lcd) {
    if (!(lcd instanceof Lcd)) refuse(lcd, "an Lcd");
    this.#refresh();
    this.#lcd._watchers?.delete(this.#stage.wake);
    this.#lcd = lcd;
    this.#isOwn = false;
    this.#setProgram({});
    for (const name of LOOKS) this.#invalidate(name);
  }

  /** Plays the program. */
  play(): void {
    this.paused = false;
  }

  /** Holds the program where it is. */
  pause(): void {
    this.paused = true;
  }

  /** Pauses, and runs one line. */
  step(): void {
    this.pause();
    this.#refresh();
    this.#play((program) => program.step());
    this.#stage.wake();
  }

  /** Starts again from the attributes and the program's first line. */
  restart(): void {
    this.#stale.add("link");
    this.#refresh();
  }

  /** @internal */
  connectedCallback(): void {
    // Properties that were set before the element was defined hide its accessors.
    for (const name of [...ATTRIBUTES.map(propertyName), "lcd"]) {
      if (Object.hasOwn(this, name)) {
        const value: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
    }
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    this.#refresh();
    this.#stage.connect();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#stage.disconnect();
  }

  /** @internal */
  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (old !== value) this.#invalidate(name);
  }

  #invalidate(name: string): void {
    if (CONTENTS.includes(name)) this.#edited = undefined;
    this.#stale.add(name);
    queueMicrotask(() => this.#refresh());
  }

  #refresh(): void {
    const stale = [...this.#stale];
    if (!stale.length) return;
    this.#stale.clear();
    if (stale.some((name) => !FLAGS.includes(name))) {
      try {
        // After an error, nothing can be assumed of what was applied.
        this.#apply(this.#error.hidden ? stale : ["link"]);
        this.#error.hidden = true;
      } catch (error) {
        this.#fail(error);
      }
    }
    this.#canvas.style.aspectRatio = `${this.#lcd._core.aspectRatio()}`;
    this.#bar.hidden = !(this.controls && this.#source);
    this.#editor.hidden = !(this.editable && this.#source);
    this.#showProgress();
    this.#describe();
    this.#stage.wake();
  }

  #apply(stale: string[]): void {
    const isRebuilt = stale.some((name) =>
      name === "text" ? this.#source || this.link : !LOOKS.includes(name) && !FLAGS.includes(name),
    );
    if (isRebuilt) this.#rebuild();
    const core = this.#lcd._write();
    core.resetLook();
    for (const [name, value] of this.#given(LOOKS)) {
      // The program may have turned these knobs since.
      const isKnob = name === "contrast" || value === "on" || value === "off";
      if (isRebuilt || stale.includes(name) || name === "fade" || !isKnob)
        core.setAppearance(name, value);
    }
    if (stale.includes("backlight") && !isRebuilt && !this.backlight) core.setBacklight(true);
    // While the display powers up, these would be lost and then blamed on the sketch.
    if (this.#source?.language === "sketch" && this.#lcd.status().busy) return;
    if (isRebuilt) core.writeGlyphsAttribute(this.getAttribute("glyphs") ?? "");
    else if (stale.includes("text")) core.clear();
    if (isRebuilt || stale.includes("text")) core.writeTextAttribute(this.text ?? "");
  }

  #rebuild(): void {
    const given = this.#edited ?? this.#ownSource();
    if (given) this.#showSource(given);
    const options = Object.fromEntries(this.#given(OPTIONS));
    const ready = setUpProgram({ link: this.link || undefined, options, source: given }, engine);
    this.#showSource(ready.source);
    if (!this.#isOwn) {
      this.#lcd._watchers?.delete(this.#stage.wake);
      this.#lcd = new Lcd();
      this.#isOwn = true;
    }
    this.#lcd._replace(ready.core);
    this.#setProgram(ready);
    if (ready.source && !ready.program) {
      loadEngine().then(
        (loaded) => {
          engine = loaded;
          this.restart();
        },
        () => this.#fail(new Error("To run sketches, put sketch-engine.js beside dotglass.js.")),
      );
    }
  }

  #given(names: string[]): [string, string][] {
    return names.flatMap((name) => {
      const value = this.getAttribute(name)?.trim();
      return value ? [[name, value]] : [];
    });
  }

  #ownSource(): Source | undefined {
    const inline = this.querySelector<HTMLScriptElement>('[type="text/lcd"],[type="text/arduino"]');
    const text = this.sketch ?? this.script ?? inline?.text.replace(/^ *\r?\n|\s+$/g, "");
    if (text === undefined) return undefined;
    // The page's indentation is not the program's.
    const indent = new RegExp(`^${/^[ \t]{0,80}/.exec(text)?.[0]}`, "gm");
    const isSketch = this.sketch !== null || (this.script === null && inline?.type !== "text/lcd");
    return { language: isSketch ? "sketch" : "script", text: text.replace(indent, "") };
  }

  #showSource(source: Source | undefined): void {
    this.#source = source;
    if (source && !this.#edited) {
      this.#editor.value = source.text;
      this.#editor.rows = Math.min(source.text.split("\n").length + 1, 24);
    }
  }

  #setProgram({ program, sketch }: Pick<Ready, "program" | "sketch">): void {
    this.#sketch?.stop();
    [this.#program, this.#sketch] = [program, sketch];
    sketch?.mount(this.#panel, this.#stage.wake);
  }

  #run(ns: number): number | undefined {
    const { _core: core, _clocked: isClocked } = this.#lcd;
    let due: number | undefined;
    if (this.#program && !this.paused) due = this.#play((program) => program.advance(ns));
    else if (isClocked || this.#program) return undefined;
    else core.advance(ns);
    const blink = core.blinkDue();
    return due === undefined || blink === undefined ? (due ?? blink) : Math.min(due, blink);
  }

  /** Returns the nanoseconds until the program has more to do, if it will. */
  #play(move: (program: Program) => void): number | undefined {
    if (!this.#program) return undefined;
    const before = this.#lcd._core.transferCount();
    let due: number | undefined;
    try {
      move(this.#program);
      due = this.#program.due();
    } catch (error) {
      this.#fail(error);
    }
    if (this.#lcd._core.transferCount() !== before) this.#lcd._write();
    this.#showProgress();
    return due;
  }

  #showProgress(): void {
    if (this.#bar.hidden) return;
    const line = this.#program?.line();
    const next = line ? `${line}: ${this.#source?.text.split("\n", line)[line - 1]?.trim()}` : "";
    if (this.#next.textContent !== next) this.#next.textContent = next;
    this.#toggle.textContent = this.paused ? "Play" : "Pause";
    this.#toggle.disabled = this.#stepper.disabled = !line;
    this.#restarter.disabled = !this.#program;
  }

  #describe(): void {
    const rows = this.#lcd.text().map((row) => row.trim());
    this.#canvas.ariaLabel = `LCD: ${rows.filter(Boolean).join(" / ") || "blank"}`;
    const findings = this.#lcd.findings();
    const codes = findings.map((finding) => finding.code).join();
    if (codes !== this.#findings) this.#emit("findings", findings);
    this.#findings = codes;
  }

  #fail(error: unknown): void {
    this.#error.textContent = (error as Error).message;
    this.#error.hidden = false;
    this.#emit("error", error);
  }

  /** Later, so that a listener added right after the element was made still hears it. */
  #emit(type: string, detail?: unknown): void {
    queueMicrotask(() => this.dispatchEvent(new CustomEvent(type, { detail })));
  }

  #button(textContent: string, onclick: () => void): HTMLButtonElement {
    return add(this.#bar, "button", { textContent, onclick }, "button");
  }
}

function attributeValue(value: unknown): string {
  const hex = (rows: Iterable<number>): string =>
    Array.from(rows, (row) => row.toString(16)).join(" ");
  return Array.isArray(value) ? value.map(hex).join(";") : String(value);
}

for (const name of ATTRIBUTES) {
  const isFlag = FLAGS.includes(name);
  Object.defineProperty(DotglassLcd.prototype, propertyName(name), {
    get(this: HTMLElement): unknown {
      return isFlag ? this.hasAttribute(name) : this.getAttribute(name);
    },
    set(this: HTMLElement, value: unknown): void {
      if (isFlag) this.toggleAttribute(name, !!value || value === "");
      else if (value === null || value === undefined) this.removeAttribute(name);
      else this.setAttribute(name, attributeValue(value));
    },
  });
}

/** @internal Defines the element, unless there is no DOM or another copy has. */
export function define(load: () => Promise<typeof Run>): void {
  loadEngine = load;
  if (globalThis.customElements && !customElements.get("dotglass-lcd")) {
    // Asked for now, the engine downloads while the displays are made. They report a failure.
    if (document.querySelector(WITH_SKETCH)) load().catch(() => {});
    customElements.define("dotglass-lcd", DotglassLcd);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "dotglass-lcd": DotglassLcd;
  }
}
