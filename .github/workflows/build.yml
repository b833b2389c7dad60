name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  checks:
    runs-on: ubuntu-24.04
    # Ubuntu has Chromium only as a snap.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run

  # Node 20's own npm 10, on a system without Python or a compiler.
  first-start:
    runs-on: ubuntu-24.04
    container: node:20-bookworm-slim
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - run: npm run prestart
      - run: node electron/cli/launcher.cjs import /tmp/first.motif resources/starter.pgn

  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-24.04
            install: sudo apt-get update && sudo apt-get install -y ./release/*.deb
            app: /opt/Motif/motif-desktop
            display: xvfb-run --auto-servernum
          - os: windows-2025
            app: release/win-unpacked/Motif.exe
          - os: macos-15
            app: release/mac-arm64/Motif.app/Contents/MacOS/Motif
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - name: Build the installers
        run: npm run dist -- -c.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        env:
          # Lets a pull request's macOS build be signed ad hoc too. No certificate is involved.
          CSC_FOR_PULL_REQUEST: 'true'
      - name: Install the deb, whose AppArmor profile allows Chromium's sandbox
        if: matrix.install
        run: ${{ matrix.install }}
      - name: Import, search and replay in the real app
        run: ${{ matrix.display }} npx playwright test test/e2e/desktop.spec.ts
        env:
          MOTIF_APP: ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: Motif-${{ matrix.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.deb
            release/*.AppImage
