name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq nats-server
      # The runner's image has Chrome.
      - run: npm test
        env:
          SLUICE_REQUIRE_BROWSER: 1
          SLUICE_REQUIRE_NATS: 1

  slow:
    name: Slow tests, compatibility, git installs and the API reference
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # The compatibility check builds the released commit.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq nats-server
      - run: npm run test:slow
        env:
          SLUICE_REQUIRE_BROWSER: 1
          SLUICE_REQUIRE_NATS: 1
      - run: npm run docs
      - run: npm run test:git

  changeset:
    name: A changed package has a changeset
    if: github.event_name == 'pull_request' && !startsWith(github.head_ref, 'changeset-release/')
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: node scripts/setup.js
      - run: npx changeset status --since=origin/main
