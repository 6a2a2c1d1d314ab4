import starlight from "@astrojs/starlight";
import dotglass from "dotglass/remark";

export default {
  base: "/manual/",
  markdown: { remarkPlugins: [dotglass] },
  integrations: [
    starlight({
      title: "Manual",
      pagefind: false,
      customCss: ["dotglass/dotglass.css"],
      components: { Head: "./src/Head.astro" },
    }),
  ],
};
