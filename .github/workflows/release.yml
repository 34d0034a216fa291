# Started by hand. While there are changesets, it opens a pull request with the new versions. Started again once that
# is merged, it publishes.
name: Release

on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
  prebuilds:
    uses: ./.github/workflows/prebuilds.yml

  release:
    needs: prebuilds
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - uses: actions/download-artifact@v5
        with:
          pattern: prebuild-*
          path: build/prebuilds
          merge-multiple: true
      - uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: npm run release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
