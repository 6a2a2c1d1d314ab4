import type { Core, Source } from "../generated/display.js";
import {
  ATTRIBUTES,
  CONTENTS,
  dress,
  given,
  LOOKS,
  OPTIONS,
  propertyName,
  reflectAttributes,
  TOOLS,
} from "./attributes.js";
import { refuse } from "./check.js";
import { add } from "./dom.js";
import { Editing } from "./editing.js";
import type { Run } from "./engines/run.js";
import { Lcd } from "./lcd.js";
import { Opening } from "./opening.js";
import { Origin } from "./origin.js";
import { loadPart } from "./parts.js";
import { type Program, playFor, SETTLE_NS } from "./program.js";
import { type Ready, setUpProgram, type Wanted } from "./setup.js";
import { keepTyping, style } from "./shadow.js";
import { Stage } from "./stage.js";
import { Transport } from "./transport.js";
import type { SourceError } from "./types.js";

const WITH_SKETCH = 'dotglass-lcd[sketch], dotglass-lcd [type="text/arduino"]';
/** How long a poster waits for a program's first text. */
const POSTER_NS = 2e9;

// There is no HTMLElement during server rendering, nor among the types of a project for Node.
type ElementClass = typeof globalThis extends { HTMLElement: infer Class }
  ? Class
  : new () => object;
const Base: ElementClass = globalThis.HTMLElement ?? Object;

type Attribute = Exclude<keyof DotglassLcd, keyof InstanceType<ElementClass> | Method>;
type Method = "play" | "pause" | "step" | "restart";

type Hyphenated<Name> = Name extends `${infer Part}Color`
  ? `${Part}-color`
  : Name extends "panelRows"
    ? "panel-rows"
    : never;

/** What a framework can give the element. `null` and `undefined` leave each unset. */
export type DotglassAttributes = {
  [Name in Attribute as Name | Hyphenated<Name>]?:
    | DotglassLcd[Name]
    | (Name extends "oscillator" | "address" | "contrast" | "panelRows" ? number : never)
    | null
    | undefined;
};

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
  /** Runs the code block before it, or with a selector such as `#blink` another. */
  declare listing: string | boolean | null;
  /** The address of a script, a sketch, Python, a HEX file or a project file. */
  declare src: string | null;
  /** The playground's address, for a link that opens the program there. */
  declare playground: string | null;
  /** Rows to keep free for a sketch's sliders and serial monitor, 1 to 8. */
  declare panelRows: string | null;
  /** Where a sketch's controls start, as in `dht.temperature=30; pin.A0=100`. */
  declare values: string | null;
  /** For firmware or Python: the display's pins in LiquidCrystal's order, as in `12,11,5,4,3,2`. */
  declare pins: string | null;
  /** Shows play, pause, step and restart. */
  declare controls: boolean;
  /** Lets the reader change the program: a listing where it stands, any other in a text area. */
  declare editable: boolean;
  /** Whether the program waits. */
  declare paused: boolean;

  #lcd = new Lcd();
  #isOwn = true;
  #root = this.attachShadow({ mode: "open" });
  #glass = add(this.#root, "div", { className: "glass" });
  #poster = add(this.#glass, "slot", { hidden: true });
  #canvas = add(this.#glass, "canvas", { role: "img" }, "display");
  #transport = new Transport(this.#root, this);
  #panel = add(this.#root, "div", {}, "panel");
  #error = add(this.#root, "p", { hidden: true, role: "status" }, "error");
  #editing = new Editing(this.#root, () => this.restart());
  #origin = new Origin(this, () => this.#invalidate("script"));
  #stage: Stage;
  #read = (name: string): string | null => this.getAttribute(name);
  /** The attributes that have changed and are not shown yet. */
  #stale = new Set(["link"]);
  /** What the display was made from, unless that is still awaited. */
  #wanted: Wanted | undefined;
  /** The program as its author wrote it. */
  #source: Source | undefined;
  #program: Program | undefined;
  #running: Run | undefined;
  #opening = new Opening(() => this.restart());
  /** How long the program has run, or for ever once the reader has stepped it. */
  #playedNs = 0;
  #hasBeenLive = false;
  #findings = "";

  constructor() {
    super();
    const element = this;
    this.#root.addEventListener("keydown", keepTyping);
    this.#poster.addEventListener("slotchange", () => this.#showPoster());
    this.#stage = new Stage(this.#canvas, {
      get lcd(): Lcd {
        return element.#lcd;
      },
      run: (ns) => this.#run(ns),
      changed: (settled) => (settled ? this.#describe() : this.#emit("change")),
      isCovered: () => this.#liftPoster(),
      printed: () => this.#settled(),
    });
  }

  /** The display. A write to it shows on the next frame. Set it to show one of your own. */
  get lcd(): Lcd {
    this.#origin.catchUp();
    this.#refresh();
    return this.#lcd;
  }

  set lcd(lcd: Lcd | null | undefined) {
    if (lcd === null || lcd === undefined) {
      if (!this.#isOwn) this.restart();
      return;
    }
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
    this.#playedNs = Number.POSITIVE_INFINITY;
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
    style(this.#root);
    // Properties that were set before the element was defined hide its accessors.
    for (const name of [...ATTRIBUTES.map(propertyName), "lcd"]) {
      if (Object.hasOwn(this, name)) {
        const value: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
    }
    this.#showPoster();
    this.#stale.add("editable");
    this.#refresh();
    this.#origin.connect();
    this.#stage.connect();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#origin.disconnect();
    this.#editing.release();
    this.#stage.disconnect();
    // A worker would outlive the element. One that is only being moved is back by then.
    queueMicrotask(() => {
      if (this.isConnected || !this.#running?.machine.listen) return;
      this.#setProgram({});
      this.#stale.add("link");
    });
  }

  /** @internal */
  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (old !== value) this.#invalidate(name);
  }

  #invalidate(name: string): void {
    if (CONTENTS.includes(name)) this.#editing.edited = undefined;
    this.#stale.add(name);
    queueMicrotask(() => this.#refresh());
  }

  #refresh(): void {
    const stale = [...this.#stale];
    if (!stale.length) return;
    this.#stale.clear();
    if (stale.some((name) => !TOOLS.includes(name))) {
      try {
        // After an error, nothing can be assumed of what was applied.
        this.#apply(this.#error.hidden ? stale : ["link"]);
        this.#error.hidden = true;
        this.#markFindings();
      } catch (error) {
        this.#fail(error);
      }
    }
    const core = this.#lcd._core;
    this.#canvas.style.aspectRatio = `${core.aspectRatio()}`;
    const [source, isAwaited] = [this.#source, !this.#wanted && this.#error.hidden];
    this.#transport.hidden = !(this.controls && (source || isAwaited));
    this.#showProgress();
    const rows = /^[1-8]$/.exec(this.panelRows ?? "")?.[0];
    this.#panel.style.setProperty("--rows", rows ?? null);
    this.#panel.classList.toggle("reserved", !!rows);
    const playground = this.playground?.trim() || undefined;
    const block = this.isConnected ? this.#origin.block : undefined;
    this.#editing.show({ isEditable: this.editable, source, block, playground, core });
    this.#describe();
    this.#stage.wake();
  }

  #apply(stale: string[]): void {
    const isRebuilt = stale.some((name) =>
      name === "text"
        ? this.#source || this.#wanted?.link
        : !LOOKS.includes(name) && !TOOLS.includes(name),
    );
    if (isRebuilt) {
      this.#rebuild();
      return;
    }
    const core = this.#lcd._write();
    core.resetLook();
    for (const [name, value] of given(this.#read, LOOKS)) {
      // The program may have turned these knobs since.
      const isKnob = name === "contrast" || value === "on" || value === "off";
      if (stale.includes(name) || name === "fade" || !isKnob) core.setAppearance(name, value);
    }
    if (stale.includes("backlight") && !this.backlight) core.setBacklight(true);
    if (stale.includes("text")) {
      core.clear();
      core.writeTextAttribute(this.text ?? "");
    }
  }

  #rebuild(): void {
    // A link's program is known only once the link is opened, so it is kept while it is edited.
    if (!this.#editing.edited) this.#source = undefined;
    const found = this.#origin.read();
    this.#source ??= found?.source;
    const wanted: Wanted = {
      link: found?.link ?? (this.link || undefined),
      // An address may suit only the bus that the awaited program brings.
      options: Object.fromEntries(
        given(this.#read, OPTIONS).filter(([it]) => found || it !== "address"),
      ),
      source: this.#editing.edited ?? found?.source,
      values: this.values ?? undefined,
      pins: this.pins ?? undefined,
      isEdited: !!this.#editing.edited,
    };
    const ready = setUpProgram(wanted, this.#opening.open);
    this.#source ??= ready.source;
    const needsEngine = ready.source && !ready.program;
    // A reader who is typing keeps the old display until the new one is ready.
    if (needsEngine && this.#editing.edited && this.#running) {
      ready.core.free();
      return;
    }
    if (!this.#isOwn) {
      this.#lcd._watchers?.delete(this.#stage.wake);
      this.#lcd = new Lcd();
      this.#isOwn = true;
    }
    this.#lcd._replace(ready.core);
    this.#setProgram(ready);
    this.#wanted = found && !needsEngine ? wanted : undefined;
    dress(ready.core, this.#read, ready.source);
  }

  #setProgram({ program, run }: Pick<Ready, "program" | "run">): void {
    this.#running?.stop();
    [this.#program, this.#running, this.#playedNs] = [program, run, 0];
    run?.further.showOn((use) => use(Lcd));
    run?.mount(this.#panel, this.#stage.wake);
  }

  #showPoster(): void {
    this.#poster.hidden = this.#hasBeenLive || !this.querySelector("img,svg");
  }

  /** The poster stays until the glass has something of its own. Returns whether it was there. */
  #liftPoster(): boolean {
    if (this.#hasBeenLive) return false;
    const isStarting =
      this.#program?.line() !== undefined &&
      !this.paused &&
      this.#playedNs < POSTER_NS &&
      !this.#lcd.text().join("").trim();
    const wasCovered = !this.#poster.hidden;
    this.#hasBeenLive = !this.#isOwn || (!!this.#wanted && !(wasCovered && isStarting));
    this.#showPoster();
    return wasCovered;
  }

  /** A second display, on which the program has had time to settle. */
  #settled(): Core | undefined {
    if (!this.#wanted || !this.#program || this.#playedNs >= SETTLE_NS) return undefined;
    // Paper cannot wait for a worker.
    if (this.#running?.machine.listen) return undefined;
    const { core, source, program, run } = setUpProgram(this.#wanted, this.#opening.open);
    try {
      dress(core, this.#read, source);
      if (program) playFor(program, SETTLE_NS);
    } catch {
      // Paper shows where it stopped. The display itself reports the fault when it gets there.
    }
    run?.stop();
    return core;
  }

  #run(ns: number): number | undefined {
    const { _core: core, _clocked: isClocked } = this.#lcd;
    let due: number | undefined;
    if (this.#program && !this.paused) {
      this.#playedNs += ns;
      due = this.#play((program) => program.advance(ns));
    } else if (this.#program) return void this.#play((program) => program.collect?.());
    else if (isClocked) return undefined;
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
    this.#transport.show(this.#program, this.#editing.edited ?? this.#source);
  }

  #describe(): void {
    const rows = this.#lcd.text().map((row) => row.trim());
    this.#canvas.ariaLabel = `LCD: ${rows.filter(Boolean).join(" / ") || "blank"}`;
    const findings = this.#lcd.findings();
    const codes = findings.map((finding) => finding.code).join();
    if (codes !== this.#findings) {
      this.#emit("findings", findings);
      this.#markFindings();
    }
    this.#findings = codes;
  }

  #markFindings(): void {
    if (!this.#error.hidden || !this.editable) return;
    const placed = this.#lcd
      .findings()
      .flatMap(({ line, message, severity }) => (line ? [{ line, message, severity }] : []));
    this.#editing.mark(placed);
  }

  #fail(error: unknown): void {
    const { message, line, column } = error as SourceError;
    this.#error.textContent = message;
    this.#error.hidden = false;
    this.#editing.mark(line ? [{ line, column, message, severity: "error" }] : []);
    this.#emit("error", error);
  }

  /** Later, so that a listener added right after the element was made still hears it. */
  #emit(type: string, detail?: unknown): void {
    queueMicrotask(() => this.dispatchEvent(new CustomEvent(type, { detail })));
  }
}

reflectAttributes(DotglassLcd.prototype);

/** @internal Defines the element, unless there is no DOM or another copy has. */
export function define(): void {
  if (globalThis.customElements && !customElements.get("dotglass-lcd")) {
    // Asked for now, the engine downloads while the displays are made. They report a failure.
    if (document.querySelector(WITH_SKETCH)) loadPart("sketch-engine").catch(() => {});
    customElements.define("dotglass-lcd", DotglassLcd);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "dotglass-lcd": DotglassLcd;
  }
}
