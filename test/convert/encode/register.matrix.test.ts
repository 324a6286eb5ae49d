import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const PROGRAM = `
  import { deepStrictEqual, notStrictEqual, throws } from 'node:assert';
  import * as n from 'narrowly';
  import * as c from 'narrowly/convert';
  let clock = 0;
  Date.now = () => (clock += 10);
  const make = () => c.toObjectOf({
    id: n.withMessage(c.toBigInt, 'No id'),
    tags: c.splitBy(',', c.trimmed),
    lines: c.toArrayOf(c.toObjectOf({ size: n.objectOf({ cm: n.isNumber }), due: c.toDate })),
    total: c.transform(c.toInteger, (cents) => cents / 100, (total) => total * 100),
  });
  const input = { id: '1', tags: 'a,b', lines: [{ size: { cm: 1 }, due: new Date(0).toISOString() }], total: 250 };
  // One is encoded all along, and the other only once it has been sped up.
  const [early, late] = [make(), make()];
  const plain = late['~convert'];
  for (let call = 0; call < 8000; call++) {
    deepStrictEqual(c.encode(c.convert(input, early), early), input);
    c.convert(input, late);
  }
  notStrictEqual(late['~convert'], plain);
  const value = c.convert(input, late);
  throws(() => c.encode({ ...value, id: 1 }, late), /No id/);
  console.log(JSON.stringify(c.encode(value, late)) === JSON.stringify(input));`;

test.each(['compile', 'specialize'])(
  'a converter still encodes once narrowly/%s/register has sped it up',
  (way) => {
    const flags = ['--import', `narrowly/${way}/register`, '--input-type=module'];
    expect(
      execFileSync(process.execPath, [...flags, '--eval', PROGRAM], { encoding: 'utf8' }),
    ).toBe('true\n');
  },
);
