# Lints, type-checks and tests the program.
name: Checks

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    # Ubuntu has Chromium only as a snap.
    container: python:3.11-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      # The checkout belongs to another user than the container's, and a test asks git for its files.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"

      - run: .ci/run
