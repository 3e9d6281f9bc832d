name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # The oldest Node that Spotter supports. .ci/run gets the newest with micromamba.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
          cache-dependency-path: |
            package-lock.json
            .ci/auth-emulator/package-lock.json
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 21
      # The jar goes into the cache of firebase-tools, where the tests look for it.
      - name: Fetch the Firestore emulator
        run: |
          version=$(jq -r '.dependencies["firebase-tools"]' .ci/auth-emulator/package.json)
          npx --yes "firebase-tools@$version" setup:emulators:firestore
      - run: .ci/run
