import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { assertIs } from 'narrowly';
import * as guards from './guards.js';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const manifests = readdirSync('../node_modules')
  // The keywords of lodash are one string, which the type rules out.
  .filter((name) => !/^[.@]|^lodash$/.test(name))
  .map((name) => read(`../node_modules/${name}/package.json`));
assert.ok(manifests.length > 5);
for (const manifest of manifests) {
  assertIs(manifest, guards.isPackageJson, manifest.name);
  assertIs(manifest, guards.isJsonValue);
  assert.equal(guards.isPackageJson({ ...manifest, keywords: 'one' }), false);
}
assertIs(read('tsconfig.json'), guards.isTsConfigJson);

const frozen = (item) => ({ at: new Date(), index: new Map([['a', new Set([item])]]) });
assert.deepEqual([1, '1'].map(frozen).map(guards.isFrozen), [true, false]);
assert.deepEqual([{ token: 'a' }, { token: 'a', pin: 1 }].map(guards.isLogin), [true, false]);
