# Compiles the addon for each platform package, and tests the very file that would be published.
name: Prebuilds

on:
  workflow_call:
  workflow_dispatch:
  pull_request:
    paths:
      - packages/engine-cpu/native/**
      - packages/engine-cpu/scripts/**
      - tooling/release/**

permissions:
  contents: read

jobs:
  addon:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, runner: ubuntu-22.04 }
          - { platform: linux-arm64, runner: ubuntu-22.04-arm }
          - { platform: darwin-x64, runner: macos-15-intel }
          - { platform: darwin-arm64, runner: macos-15 }
    env:
      PLATFORM: ${{ matrix.platform }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: npm run prebuilds
      - run: npm run build -- --filter=@onecycle/engine-cpu
      - run: cp "build/prebuilds/$PLATFORM.node" packages/engine-cpu/dist/
      - run: node_modules/.bin/vitest run
        working-directory: packages/engine-cpu
      - uses: actions/upload-artifact@v4
        with:
          name: prebuild-${{ matrix.platform }}
          path: build/prebuilds/*.node
          if-no-files-found: error

  # The addon does not build on Windows, so it has no platform package. This checks that wasm trains in its place.
  windows:
    runs-on: windows-2025
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: npm start -- table-classification
        shell: bash
