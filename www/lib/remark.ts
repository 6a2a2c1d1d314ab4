import { enliven, type LiveOptions } from "./fence.js";

export type { LiveOptions } from "./fence.js";

/** As much of a node of mdast as is used. */
interface Node {
  type: string;
  children?: Node[];
  data?: object | undefined;
  position?: { start: { line: number } } | undefined;
}

interface Code extends Node {
  lang?: string | null;
  meta?: string | null;
  value: string;
}

/** As much of a VFile as is used. */
interface File {
  path?: string | undefined;
  fail(reason: string, place: { line: number; column: number }): never;
  message(reason: string, place: { line: number; column: number }): unknown;
}

function displayAfter(code: Code, file: File, options: LiveOptions): Node[] {
  const line = code.position?.start.line ?? 0;
  const fence = {
    language: code.lang ?? "",
    words: code.meta ?? "",
    code: code.value,
    file: file.path,
    markdown: `${file}`,
    line,
  };
  const live = enliven(fence, options);
  if (!live) return [];
  if (live.fault) {
    const place = { line: live.fault.line, column: 1 };
    if (options.onError !== "warn") file.fail(live.fault.message, place);
    file.message(live.fault.message, place);
    // Few site builders print a file's messages.
    console.warn(live.fault.message);
  }
  code.meta = live.words || null;
  const hChildren = live.poster
    ? [{ type: "element", tagName: "img", properties: live.poster, children: [] }]
    : [];
  // HTML has a `controls` of its own, which hast drops if it is empty.
  const hProperties = {
    ...live.attributes,
    ...("controls" in live.attributes && { controls: true }),
  };
  // Named through `data`, it is an element in HTML and in MDX alike, with no raw HTML allowed.
  return [
    {
      type: "paragraph",
      children: [],
      data: { hName: "dotglass-lcd", hProperties, hChildren },
    },
  ];
}

/** A remark plug-in that puts a live display under each fence that says `live`. */
export default function remarkDotglass(
  options: LiveOptions = {},
): (tree: Node, file: File) => void {
  return function visit(node, file): void {
    if (!node.children) return;
    node.children = node.children.flatMap((child) => {
      visit(child, file);
      return child.type === "code"
        ? [child, ...displayAfter(child as Code, file, options)]
        : [child];
    });
  };
}
