import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { explain } from 'narrowly';
import { isOrganization, isSender } from './guards.js';

const path = '../node_modules/@octokit/webhooks-examples/api.github.com/index.json';
const payloads = JSON.parse(readFileSync(path, 'utf8')).flatMap(({ examples }) => examples);

// A few of the examples are older than the key `node_id`.
for (const [key, guard] of [
  ['sender', isSender],
  ['organization', isOrganization],
]) {
  const values = payloads.map((payload) => payload[key]).filter((value) => value?.node_id);
  assert.ok(values.length > 100, key);
  for (const value of values) assert.deepEqual(explain(value, guard), [], key);
  assert.equal(guard({ ...values[0], id: '1' }), false);
}
