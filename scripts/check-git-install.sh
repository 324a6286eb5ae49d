#!/usr/bin/env bash
# Installs the committed tree from a git URL, which has to build it, and uses the result.
set -euo pipefail
repo=$(git rev-parse --show-toplevel)
home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
cd "$home"
echo '{}' >package.json
npm install --allow-git=all "git+file://$repo"
node --input-type=module --eval "
  import { strict as assert } from 'node:assert';
  import { isNumber, objectOf } from 'narrowly';
  assert.deepEqual([{ id: 1 }, {}].map(objectOf({ id: isNumber })), [true, false]);
  console.log('The package installs from a git URL.');
"
