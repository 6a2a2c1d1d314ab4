name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write
  id-token: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: The tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: cargo xtask test rust
      - run: cargo xtask build
      # Provenance needs the repository's address, which only the place that runs this knows.
      - name: Pack
        run: |
          repository="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          npm pkg set repository.type=git "repository.url=git+$repository.git" \
            "homepage=$repository#readme" "bugs.url=$repository/issues"
          npm pack
          (cd dist && zip -qr ../dotglass-site.zip site)
      - name: Publish to npm
        run: |
          npm config set "$(npm config get registry | sed 's/^https://'):_authToken" "$NPM_TOKEN"
          npm publish ./dotglass-*.tgz --provenance --access public
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
      - name: Attach the files
        run: >-
          gh release create "$GITHUB_REF_NAME" --generate-notes dotglass-*.tgz dotglass-site.zip
          dist/lib/dotglass.* dist/lib/sketch-engine.* dist/lib/code-editor.*
          dist/lib/project-reader.* dist/lib/THIRD-PARTY-NOTICES.txt
        env:
          GH_TOKEN: ${{ github.token }}
