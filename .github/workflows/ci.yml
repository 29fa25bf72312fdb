name: CI
on:
  push:
    branches: [main]
  pull_request:
  merge_group:
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # The tests run earlier releases.
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: bash .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      - run: npm test

  action:
    strategy:
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - name: A sound repository passes
        uses: ./
        with:
          path: fixtures/resources
          fail-on: warning
      - name: A broken one has its error found
        id: broken
        uses: ./
        with:
          path: fixtures/broken
          fail-on: never
      - if: steps.broken.outputs.errors != '1'
        run: exit 1
      - name: A sync installs
        uses: ./
        with:
          mode: sync
          repos: tools=./fixtures/resources
          install: skill tools:*
      - name: And leaves no drift
        uses: ./
        with:
          mode: check
