import { type Core, View } from "../generated/display.js";
import type { Lcd } from "./lcd.js";
import { deviceSize, observeSize } from "./size.js";

/** @internal What a stage shows. */
export interface Show {
  lcd: Lcd;
  /** Lets `ns` pass. Returns the nanoseconds until there is more to do, if there will be. */
  run(ns: number): number | undefined;
  /** The display was written to. `settled` is true at most a few times a second. */
  changed(settled: boolean): void;
  /** Whether a poster has hidden the canvas until now. It is asked at each paint, and may give way. */
  isCovered(): boolean;
  /** What paper is to show, if that is not the display as it stands. */
  printed(): Core | undefined;
}

const FRAME_MS = 16;
const SETTLE_MS = 300;
/** After a stall, such as a hidden tab, the program carries on from where it was. */
const MAX_LATE_MS = 100;

/** Those that are in the page. */
const stages = new Map<Element, Stage>();
let sizes: ResizeObserver;
let sight: IntersectionObserver;
/** Noted as it changes, as asking the browser costs something in every frame. */
let prefersStillness = false;

/** Sets up what all the stages share, with the first of them. */
function watchPage(): void {
  sizes = new ResizeObserver((entries) => {
    for (const entry of entries) stages.get(entry.target)?.resize(entry);
  });
  sight = new IntersectionObserver(
    (entries) => {
      for (const entry of entries) stages.get(entry.target)?.see(entry.isIntersecting);
    },
    { rootMargin: "100px" },
  );
  addEventListener("beforeprint", () => {
    for (const stage of stages.values()) stage.print();
  });
  addEventListener("afterprint", () => {
    for (const stage of stages.values()) stage.repaint();
  });
  const stillness = matchMedia("(prefers-reduced-motion: reduce)");
  prefersStillness = stillness.matches;
  stillness.onchange = () => {
    prefersStillness = stillness.matches;
  };
}

/** @internal Keeps a canvas up to date, and does nothing while nobody could see a change. */
export class Stage {
  #canvas: HTMLCanvasElement;
  #show: Show;
  #view: View | undefined;
  #width = 0;
  #height = 0;
  #visible = false;
  #written = false;
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #settling: ReturnType<typeof setTimeout> | undefined;
  /** When the last frame was, and how long the next was to take; 0 while at rest. */
  #last = 0;
  #planned = 0;
  #fading = false;

  constructor(canvas: HTMLCanvasElement, show: Show) {
    this.#canvas = canvas;
    this.#show = show;
    if (!sizes) watchPage();
  }

  /** Paper shows each display settled, even one that was never scrolled to. */
  print(): void {
    const settled = this.#show.printed();
    if (this.#width) this.#view?.paint(settled ?? this.#show.lcd._core, this.#width, this.#height);
    settled?.free();
  }

  /** Paints at once, with no fade. */
  repaint(): void {
    this.#paint();
  }

  connect(): void {
    stages.set(this.#canvas, this);
    this.#view = new View(this.#canvas);
    observeSize(sizes, this.#canvas);
    sight.observe(this.#canvas);
    this.wake();
  }

  disconnect(): void {
    stages.delete(this.#canvas);
    sizes.unobserve(this.#canvas);
    sight.unobserve(this.#canvas);
    this.#show.lcd._watchers?.delete(this.wake);
    this.#view?.free();
    this.#view = undefined;
    this.#width = 0;
    this.see(false);
  }

  resize(entry: ResizeObserverEntry): void {
    const isFirst = !this.#width;
    [this.#width, this.#height] = deviceSize(entry);
    // Painting now, before the browser does, spares a blank or stretched frame.
    if (isFirst && this.#canvas.getBoundingClientRect().top < innerHeight) this.#paint();
    else if (this.#visible) this.#paint(0);
  }

  see(visible: boolean): void {
    this.#visible = visible;
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    clearTimeout(this.#settling);
    this.#frame = this.#last = 0;
    this.#settling = undefined;
    if (visible) {
      this.#paint();
      this.#request();
    } else if (this.#view) this.wake();
  }

  /** The display was written to, or its program has something new to do. */
  wake = (): void => {
    this.#written = true;
    if (this.#visible) this.#request();
    // Screen readers and listeners follow a display that is off screen too.
    else queueMicrotask(() => this.#report());
  };

  #request = (): void => {
    if (this.#frame) return;
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#frame = requestAnimationFrame(this.#tick);
  };

  #tick = (now: number): void => {
    const elapsed = this.#last ? Math.min(now - this.#last, this.#planned + MAX_LATE_MS) : 0;
    const due = this.#show.run(elapsed * 1e6);
    this.#frame = 0;
    this.#paint(prefersStillness ? undefined : this.#fading && elapsed ? elapsed : FRAME_MS);
    const isResting = !this.#fading && due === undefined;
    this.#planned = this.#fading ? 0 : (due ?? 0) / 1e6;
    this.#last = isResting ? 0 : now;
    if (this.#planned > FRAME_MS) this.#timer = setTimeout(this.#request, this.#planned - 8);
    else if (!isResting) this.#request();
    this.#report();
  };

  /** Dots fade for `fadeMs`, or without it change at once. */
  #paint(fadeMs?: number): void {
    this.#fading = false;
    if (!this.#width) return;
    const fade = this.#show.isCovered() ? undefined : fadeMs;
    this.#fading = !!this.#view?.paint(this.#show.lcd._core, this.#width, this.#height, fade);
  }

  #report(): void {
    if (!this.#view) return;
    const lcd = this.#show.lcd;
    lcd._watchers ??= new Set();
    lcd._watchers.add(this.wake);
    if (!this.#written) return;
    this.#written = false;
    if (this.#visible) {
      this.#settling ??= setTimeout(() => {
        this.#settling = undefined;
        this.#show.changed(true);
      }, SETTLE_MS);
    } else this.#show.changed(true);
    this.#show.changed(false);
  }
}
