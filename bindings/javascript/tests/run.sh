#!/bin/sh
# Usage: TARBALL=... tests/run.sh TEST_FILE...
# Installs the tarball in a new project outside the checkout, and runs the tests against that.
set -eu
INSTALLED=$(mktemp -d)
export INSTALLED
trap 'rm -rf "$INSTALLED"' EXIT
echo '{ "type": "module" }' >"$INSTALLED/package.json"
echo 'export * from "synhull";' >"$INSTALLED/entry.js"
echo 'export * from "synhull/core";' >"$INSTALLED/core.js"
(cd "$INSTALLED" && npm install --offline --no-audit --no-fund --silent "$TARBALL")
node --test --test-concurrency=1 --test-reporter=spec "$@"
