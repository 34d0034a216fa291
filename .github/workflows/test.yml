# What .ci/run checks, with a job for each package.
name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  list:
    runs-on: ubuntu-24.04
    outputs:
      packages: ${{ steps.list.outputs.packages }}
    steps:
      - uses: actions/checkout@v5
      - id: list
        run: |
          packages=$(git ls-files '*/package.json' | xargs jq -cs 'map(select(.scripts.test).name)')
          echo "packages=$packages" >> "$GITHUB_OUTPUT"

  test:
    needs: list
    name: ${{ matrix.package }}
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        package: ${{ fromJSON(needs.list.outputs.packages) }}
    env:
      PACKAGE: ${{ matrix.package }}
      CHROMIUM: /usr/bin/google-chrome
      ONECYCLE_TEST_REQUIRE: hub,tensorflow,chromium,mpi
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - if: contains(fromJSON('["@onecycle/engine-tensorflow", "@onecycle/integration"]'), matrix.package)
        run: |
          npm run build -- --filter=@onecycle/engine-tensorflow
          node packages/engine-tensorflow/bin/setup.js
      - if: contains(fromJSON('["@onecycle/mpi", "@onecycle/cli", "@onecycle/examples"]'), matrix.package)
        run: |
          sudo apt-get update -qq
          sudo apt-get install -qq --no-install-recommends openmpi-bin libopenmpi-dev
      - run: npm test -- "--filter=$PACKAGE"

  lint:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: npm run lint
      - run: npm run check:packages
      - run: npm run check:manual
