import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import * as guards from './guards.js';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const manifests = readdirSync('../node_modules')
  // The keywords of lodash are one string, which the type rules out.
  .filter((name) => !/^[.@]|^lodash$/.test(name))
  .map((name) => read(`../node_modules/${name}/package.json`));
assert.ok(manifests.length > 5);
for (const manifest of manifests) {
  guards.assertIsPackageJson(manifest, manifest.name);
  guards.assertIsJsonValue(manifest);
  assert.equal(guards.isPackageJson({ ...manifest, keywords: 'one' }), false);
}
guards.assertIsTsConfigJson(read('tsconfig.json'));

const frozen = (item) => ({ at: new Date(), index: new Map([['a', new Set([item])]]) });
assert.deepEqual([1, '1'].map(frozen).map(guards.isFrozen), [true, false]);
assert.deepEqual([{ token: 'a' }, { token: 'a', pin: 1 }].map(guards.isLogin), [true, false]);
