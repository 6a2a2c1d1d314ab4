import dotglass from "dotglass/markdown-it";

export default {
  base: "/manual/",
  markdown: { config: (md) => md.use(dotglass) },
  vue: { template: { compilerOptions: { isCustomElement: (tag) => tag === "dotglass-lcd" } } },
};
