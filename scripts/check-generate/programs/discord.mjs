import assert from 'node:assert/strict';
import * as discord from 'discord-api-types/v10';
import { assertIs } from 'narrowly';
import * as guards from './guards.js';

// The package's data is the values of its enums.
let count = 0;
for (const [name, members] of Object.entries(discord)) {
  const guard = guards[`is${name}`];
  if (!guard || typeof members !== 'object') continue;
  for (const [key, value] of Object.entries(members)) {
    if (!Number.isNaN(Number(key))) continue;
    assert.equal(guard(value), true, `${name}.${key}`);
    count++;
  }
}
assert.ok(count > 1000, `only ${count} values`);

const { MessageFlags, UserFlags } = discord;
const user = { id: '1', username: 'a', discriminator: '0', global_name: null, avatar: null };
assertIs({ ...user, flags: UserFlags.Staff + UserFlags.Quarantined }, guards.isAPIUser);
const message = {
  content: 'Hello',
  flags: MessageFlags.SuppressEmbeds | MessageFlags.SuppressNotifications,
};
assertIs(message, guards.isRESTPostAPIChannelMessageJSONBody);
assert.equal(guards.isAPIUser({ ...user, flags: 2 ** 40 }), false);
