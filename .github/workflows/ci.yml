name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  checks:
    runs-on: ubuntu-latest
    container: node:20-bookworm # .ci/run installs Debian's Chromium
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # the packed tests clone the checkout
          persist-credentials: false
      - name: Trust the checkout, which another user owns
        run: git config --system safe.directory '*'
      - run: .ci/run

  spec:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # the diff reads the base branch
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: npm run build
      - name: Lint the spec
        run: node scripts/beltic.js lint --format github
      - name: Check that the versions cover the changes
        if: github.event_name == 'pull_request'
        run: node scripts/beltic.js diff "origin/$GITHUB_BASE_REF"
