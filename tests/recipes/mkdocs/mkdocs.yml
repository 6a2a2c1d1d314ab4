site_name: Manual
site_url: !ENV SITE_URL
theme:
  name: material
  font: false
  features: [navigation.instant, content.code.copy]
  palette:
    - { media: "(prefers-color-scheme: light)", scheme: default }
    - { media: "(prefers-color-scheme: dark)", scheme: slate }
markdown_extensions: [pymdownx.highlight, pymdownx.superfences]
extra_css: [dotglass/dotglass.css]
extra_javascript: [dotglass/dotglass.classic.js]
