import dotglass from "dotglass/remark";

export default {
  title: "Manual",
  url: "https://example.org",
  baseUrl: "/manual/",
  trailingSlash: true,
  clientModules: ["./src/dotglass.js"],
  presets: [["classic", { blog: false, docs: { routeBasePath: "/", remarkPlugins: [dotglass] } }]],
  themeConfig: { colorMode: { respectPrefersColorScheme: true } },
};
