import { add } from "../dom.js";
import type { Machine } from "../engines/machine.js";

const CHARACTERS = 4000;

/** @internal The serial monitor. It appears once the sketch prints or reads. */
export class Monitor {
  /** What the sketch has printed. */
  log: HTMLElement | undefined;
  #parent: HTMLElement;
  #send: (line: string) => void;
  #field: HTMLElement | undefined;
  #decoder = new TextDecoder();

  constructor(parent: HTMLElement, send: (line: string) => void) {
    this.#parent = parent;
    this.#send = send;
  }

  update(machine: Machine): void {
    const written = this.#decoder.decode(machine.takeSerial(), { stream: true });
    if (written || machine.readsSerial()) this.#show(written);
    if (machine.readsSerial()) this.#field ??= this.#sender();
  }

  #show(written: string): void {
    this.log ??= add(this.#parent, "pre", {
      tabIndex: 0,
      role: "group",
      ariaLabel: "Serial monitor",
    });
    if (!written) return;
    this.log.textContent = `${this.log.textContent}${written}`.slice(-CHARACTERS);
    this.log.scrollTop = this.log.scrollHeight;
  }

  #sender(): HTMLElement {
    const ariaLabel = "Send a line to Serial";
    const field = add(this.#parent, "input", { type: "text", ariaLabel, placeholder: ariaLabel });
    field.onkeydown = ({ key }) => {
      if (key !== "Enter") return;
      try {
        this.#send(`${field.value}\n`);
        field.value = "";
      } catch {
        this.#show("(Not sent: over 8 KB would be unread.)\n");
      }
    };
    return field;
  }
}
