import type { Uno } from "../generated/sketch.js";
import { add } from "./dom.js";

const FIRST_ANALOG_PIN = 14;
/** A click can be shorter than a frame, and a finger on a real button is not. */
const LEAST_PRESS_MS = 120;
const MONITOR_CHARACTERS = 4000;

/** @internal A control for each pin that a sketch reads, and its serial monitor. */
export class Panel {
  #parent: HTMLElement;
  #uno: Uno | undefined;
  #wake: () => void;
  #inputCount = 0;
  #monitor: HTMLElement | undefined;
  #field: HTMLElement | undefined;
  #decoder = new TextDecoder();

  constructor(parent: HTMLElement, uno: Uno, wake: () => void) {
    this.#parent = parent;
    this.#uno = uno;
    this.#wake = wake;
  }

  update(): void {
    const uno = this.#uno;
    if (!uno) return;
    for (const { pin, analog, value } of uno.inputs().slice(this.#inputCount)) {
      this.#inputCount++;
      const isNamedA = pin >= FIRST_ANALOG_PIN && pin < FIRST_ANALOG_PIN + 8;
      const name = isNamedA ? `A${pin - FIRST_ANALOG_PIN}` : `Pin ${pin}`;
      const set = (level: number): void => {
        this.#uno?.setInput(pin, level);
        this.#wake();
      };
      const controls = analog ? this.#slider(name, value, set) : this.#button(name, set);
      this.#monitor?.before(...controls);
    }
    const written = this.#decoder.decode(uno.takeSerial(), { stream: true });
    if (written || uno.readsSerial()) this.#show(written);
    if (uno.readsSerial()) this.#field ??= this.#sender();
  }

  remove(): void {
    this.#uno = undefined;
    this.#parent.replaceChildren();
  }

  #slider(name: string, value: number, set: (level: number) => void): HTMLElement[] {
    const label = add(this.#parent, "label", { textContent: name });
    const slider = add(label, "input", { type: "range", max: "1023", value: `${value}` });
    const reading = add(label, "span", { textContent: `${value}`, ariaHidden: "true" });
    slider.oninput = () => {
      reading.textContent = slider.value;
      set(slider.valueAsNumber);
    };
    return [label];
  }

  #button(name: string, set: (level: number) => void): HTMLElement[] {
    const button = add(this.#parent, "button", { textContent: name }, "button");
    const label = add(this.#parent, "label");
    const hold = add(label, "input", { type: "checkbox", ariaLabel: `hold ${name}` });
    label.append("hold");
    let pressedAt = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const press = (): void => {
      clearTimeout(timer);
      pressedAt = performance.now();
      set(+!hold.checked);
    };
    const release = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => set(+hold.checked), pressedAt + LEAST_PRESS_MS - performance.now());
    };
    button.onpointerdown = press;
    button.onpointerup = button.onpointerleave = release;
    // A key or a screen reader clicks with no pointer.
    button.onclick = ({ detail }) => {
      if (detail === 0) press();
      release();
    };
    hold.onchange = () => set(+hold.checked);
    return [button, label];
  }

  #show(written: string): void {
    const properties = { tabIndex: 0, role: "group", ariaLabel: "Serial monitor" };
    this.#monitor ??= add(this.#parent, "pre", properties);
    if (!written) return;
    const monitor = this.#monitor;
    monitor.textContent = `${monitor.textContent}${written}`.slice(-MONITOR_CHARACTERS);
    monitor.scrollTop = monitor.scrollHeight;
  }

  #sender(): HTMLElement {
    const ariaLabel = "Send a line to Serial";
    const field = add(this.#parent, "input", { type: "text", ariaLabel, placeholder: ariaLabel });
    field.onkeydown = ({ key }) => {
      if (key !== "Enter") return;
      try {
        this.#uno?.sendSerial(`${field.value}\n`);
        field.value = "";
      } catch {
        this.#show("(Not sent: over 8 KB would be unread.)\n");
      }
      this.#wake();
    };
    return field;
  }
}
