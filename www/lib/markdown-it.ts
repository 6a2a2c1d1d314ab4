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
      const line = (token.map?.[0] ?? 0) + 1;
      // VitePress writes cpp{2} and cpp:line-numbers.
      const language = opening.replace(/[{:[].*/, "");
      const fence = { language, words, code: token.content, file, markdown: state.src, line };
      const live = enliven(fence, options);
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
