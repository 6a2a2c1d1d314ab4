// The sites in tests/recipes: how each is built, and what its two pages show.

/** Each listing's last `print` runs off the screen, which is a finding at `line`. */
export const LISTINGS = [
  { screen: "First 1234 / cut", line: 11 },
  { screen: "Second <b>& / cut", line: 12 },
];

/**
 * `build` writes the site to `out`. A site takes the script tag's files in `assets`, or else uses a
 * plug-in, and has its second page in `markdown`. With `isRouted`, a link loads no new document.
 */
export const TOOLS = {
  html: { assets: ".", out: "." },
  mdbook: { build: "mdbook build", assets: "src", out: "book" },
  mkdocs: { build: "mkdocs build --strict", assets: "docs", out: "site", isRouted: true },
  sphinx: { build: "sphinx-build -W . _build", assets: "_static", out: "_build" },
  hugo: { build: "hugo", assets: "static", out: "public" },
  jekyll: { build: "jekyll build", assets: ".", out: "_site" },
  vitepress: {
    build: "vitepress build",
    markdown: "second.md",
    out: ".vitepress/dist",
    isRouted: true,
  },
  docusaurus: {
    build: "docusaurus build",
    markdown: "docs/second.md",
    out: "build",
    isRouted: true,
  },
  starlight: {
    build: "astro build",
    markdown: "src/content/docs/second.md",
    out: "dist",
    isRouted: true,
  },
};
