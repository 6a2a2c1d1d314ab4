import type { Source } from "../generated/display.js";
import { add } from "./dom.js";
import type { Program } from "./program.js";

/** What the buttons work. */
interface Player {
  paused: boolean;
  step(): void;
  restart(): void;
}

/** @internal Play, pause, step and restart, and the line that comes next. */
export class Transport {
  #player: Player;
  #bar: HTMLElement;
  #toggle: HTMLButtonElement;
  #stepper: HTMLButtonElement;
  #restarter: HTMLButtonElement;
  #next: HTMLElement;

  constructor(root: ShadowRoot, player: Player) {
    this.#player = player;
    this.#bar = add(root, "div", { hidden: true }, "controls");
    const button = (textContent: string, onclick: () => void): HTMLButtonElement =>
      add(this.#bar, "button", { textContent, onclick }, "button");
    this.#toggle = button("Pause", () => {
      player.paused = !player.paused;
    });
    this.#stepper = button("Step", () => player.step());
    this.#restarter = button("Restart", () => player.restart());
    this.#next = add(this.#bar, "code");
  }

  set hidden(isHidden: boolean) {
    this.#bar.hidden = isHidden;
  }

  show(program: Program | undefined, source: Source | undefined): void {
    if (this.#bar.hidden) return;
    const line = program?.line();
    const next = line ? `${line}: ${source?.text.split("\n", line)[line - 1]?.trim()}` : "";
    if (this.#next.textContent !== next) this.#next.textContent = next;
    this.#toggle.textContent = this.#player.paused ? "Play" : "Pause";
    this.#toggle.disabled = this.#stepper.disabled = line === undefined;
    this.#restarter.disabled = !program;
  }
}
