name: Test and build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - uses: actions/setup-python@v6
        if: runner.os != 'Windows'
        with:
          python-version: '3.11'
      - run: npm ci
      # npm test would fall back on a browser, and pass without ever starting Electron.
      - name: Download Electron
        run: node -p "require('electron')"
      - name: Give Electron a display and a sandbox
        if: runner.os == 'Linux'
        # Ubuntu denies Chromium's sandbox the user namespaces that it needs.
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq xvfb xdotool
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Install Polyglot's interfaces
        if: runner.os != 'Windows'
        run: |
          folder=$(bash .ci/plugin-libraries/install)
          echo "ISY_PLUGIN_LIBRARIES=$folder" >> "$GITHUB_ENV"
      - run: npm test -- ${{ runner.os == 'Linux' && '--release' || '--full' }}
      - uses: actions/upload-artifact@v5
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results/

  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, flag: --appimage }
          - { os: macos-latest, flag: --mac }
          - { os: windows-latest, flag: --win }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run dist -- ${{ matrix.flag }}
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - uses: actions/upload-artifact@v5
        with:
          name: installer-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.tar.gz
            release/*.AppImage
            release/*.dmg
            release/*.exe
