import { enliven, type LiveOptions } from "./fence.js";

export type { LiveOptions } from "./fence.js";

/** As much of markdown-it as is used. */
interface Parser {
  core: { ruler: { after(after: string, name: string, rule: (state: State) => void): void } };
  utils: { escapeHtml(text: string): string };
}

interface Token {
  type: string;
  info: string;
  content: string;
  map: [number, number] | null;
}

interface State {
  src: string;
  tokens: Token[];
  /** VitePress, VuePress and Eleventy each have their name for the file. */
  env?: { path?: string; filePath?: string; page?: { inputPath?: string } };
  Token: new (type: string, tag: string, nesting: 0) => Token;
}

/** The lines of `file` before `text`, such as front matter, which the parser is never shown. */
function linesBefore(text: string, file: string | undefined): number {
  try {
    const whole = process
      .getBuiltinModule("node:fs")
      .readFileSync(file ?? "", "utf8")
      .replaceAll("\r\n", "\n");
    return whole.slice(0, Math.max(whole.indexOf(text.slice(0, 200)), 0)).split("\n").length - 1;
  } catch {
    return 0;
  }
}

/** A markdown-it plug-in that puts a live display under each fence that says `live`. */
export default function markdownItDotglass(parser: Parser, options: LiveOptions = {}): void {
  // Braces are spelt out too, as Vue and Liquid would read them.
  const quote = (value: string): string =>
    parser.utils.escapeHtml(value).replace(/[{}]/g, (brace) => `&#${brace.charCodeAt(0)};`);
  const attributes = (all: object): string =>
    Object.entries(all)
      .map(([name, value]) => ` ${name}="${quote(value)}"`)
      .join("");

  parser.core.ruler.after("block", "dotglass", (state) => {
    const file = state.env?.path ?? state.env?.filePath ?? state.env?.page?.inputPath;
    state.tokens = state.tokens.flatMap((token) => {
      if (token.type !== "fence" || !token.info.includes("live")) return [token];
      const [, opening = "", words = ""] = /^\s*(\S*)(.*)/s.exec(token.info) ?? [];
      const line = linesBefore(state.src, file) + (token.map?.[0] ?? 0) + 1;
      // VitePress writes cpp{2} and cpp:line-numbers.
      const language = opening.replace(/[{:[].*/, "");
      const live = enliven({ language, words, code: token.content, file, line }, options);
      if (!live) return [token];
      if (live.fault && options.onError !== "warn") throw new Error(live.fault.message);
      if (live.fault) console.warn(live.fault.message);
      token.info = `${opening} ${live.words}`.trim();
      const display = new state.Token("html_block", "", 0);
      const poster = live.poster ? `<img${attributes(live.poster)} />` : "";
      display.content = `<dotglass-lcd${attributes(live.attributes)}>${poster}</dotglass-lcd>\n`;
      return [token, display];
    });
  });
}
