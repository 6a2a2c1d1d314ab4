// The file that loads with the first edit, in the playground and in a listing.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  indentUnit,
  StreamLanguage,
  type StreamParser,
  syntaxHighlighting,
} from "@codemirror/language";
import { cpp } from "@codemirror/legacy-modes/mode/clike";
import { python } from "@codemirror/legacy-modes/mode/python";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, StateEffect, StateField, Transaction } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Finding } from "./types.js";

const busScript: StreamParser<{ hasStep: boolean }> = {
  startState: () => ({ hasStep: false }),
  languageData: { commentTokens: { line: "#" } },
  token(stream, state) {
    if (stream.sol()) state.hasStep = false;
    if (stream.eatSpace()) return null;
    if (stream.match(/#.*/)) return "comment";
    if (stream.match(/"(\\.|[^"\\])*"?/)) return "string";
    const word = stream.match(/[^\s#"]+/);
    if (!word) stream.next();
    const isStep = !state.hasStep;
    state.hasStep = true;
    return isStep ? "keyword" : "number";
  },
};

/** Each language's name for a screen reader, and its highlighter. */
const MODES: Record<string, [string, StreamParser<unknown>?]> = {
  script: ["Bus script", busScript as StreamParser<unknown>],
  sketch: ["Sketch", cpp],
  python: ["Python", python],
};

/** A hue that takes its lightness from the text round it, unless the page gives its own. */
const shade = (name: string, hue: string): string =>
  `var(--dotglass-${name}, color-mix(in oklab, ${hue} 55%, currentColor))`;

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.typeName, tags.meta], color: shade("keyword", "#b44de8") },
  { tag: [tags.number, tags.atom, tags.bool], color: shade("number", "#1e88f0") },
  { tag: tags.string, color: shade("string", "#3f9d1c") },
  { tag: tags.comment, color: shade("comment", "#858585") },
]);

// The font and colours are those of the place where it stands.
const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "inherit" },
  ".cm-content": { caretColor: "currentColor", padding: "var(--dotglass-editor-padding, 0) 0" },
  ".cm-gutters": {
    position: "static !important",
    background: "#8881",
    color: shade("comment", "#858585"),
    border: "none",
  },
  ".cm-tooltip": { background: "Canvas", color: "CanvasText", maxWidth: "28em" },
  ".next": { background: "#9c33" },
});

const isFromOutside = Annotation.define<boolean>();
const moveMark = StateEffect.define<number | undefined>();
const nextLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, change) {
    const move = change.effects.find((effect) => effect.is(moveMark));
    if (!move) return marks.map(change.changes);
    const line = move.value;
    if (!line || line > change.newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: "next" }).range(change.newDoc.line(line).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** @internal Something to point out in the text. Both numbers count from 1. */
export interface Mark {
  line: number;
  /** Without it, the whole line is marked. */
  column?: number;
  severity: Finding["severity"];
  message: string;
}

/** @internal A script or sketch in CodeMirror. */
export class Editor {
  #view: EditorView;
  /** Its own, as a shadow root cannot be taken off a parent that the page goes on using. */
  #host = document.createElement("div");

  constructor(parent: Element, language: string, changed: (text: string) => void) {
    const [name, mode] = MODES[language] ?? ["Firmware"];
    // In a shadow root CodeMirror adopts its style sheet, which needs no `unsafe-inline`.
    const root = parent.appendChild(this.#host).attachShadow({ mode: "open" });
    const extensions = [
      lineNumbers(),
      lintGutter(),
      history(),
      bracketMatching(),
      indentOnInput(),
      // Tab is left alone, so that the keyboard can always leave.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      mode ? StreamLanguage.define(mode) : [],
      indentUnit.of(language === "python" ? "    " : "  "),
      syntaxHighlighting(colours),
      theme,
      nextLine,
      EditorView.contentAttributes.of({
        "aria-label": name,
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((it) => it.annotation(isFromOutside))) {
          changed(state.doc.toString());
        }
      }),
    ];
    this.#view = new EditorView({ parent: root, root, extensions });
  }

  setText(text: string): void {
    const { doc } = this.#view.state;
    if (doc.toString() === text) return;
    this.#view.dispatch({
      changes: { from: 0, to: doc.length, insert: text },
      annotations: [isFromOutside.of(true), Transaction.addToHistory.of(doc.length > 0)],
    });
  }

  /** Takes the keys, with the caret where a click was. */
  focus(click?: MouseEvent): void {
    const anchor = click && this.#view.posAtCoords({ x: click.clientX, y: click.clientY }, false);
    if (anchor) this.#view.dispatch({ selection: { anchor } });
    this.#view.focus();
  }

  /** Marks the line that runs next, or none. */
  setLine(line: number | undefined): void {
    this.#view.dispatch({ effects: moveMark.of(line) });
  }

  setMarks(marks: Mark[]): void {
    const { state } = this.#view;
    const diagnostics = marks.map(
      ({ line: number, column, severity: level, message }): Diagnostic => {
        const severity = level === "note" ? "info" : level;
        const line = state.doc.line(Math.min(Math.max(number, 1), state.doc.lines));
        if (!column) return { from: line.from, to: line.to, severity, message };
        const from = line.from + [...line.text].slice(0, column - 1).join("").length;
        return {
          from,
          to: state.wordAt(from)?.to ?? Math.min(from + 1, line.to),
          severity,
          message,
        };
      },
    );
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  destroy(): void {
    this.#view.destroy();
    this.#host.remove();
  }
}
