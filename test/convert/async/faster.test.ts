import { execFileSync } from 'node:child_process';
import * as n from 'narrowly';
import { compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { specializeConverter } from 'narrowly/specialize';
import { expect, test } from 'vitest';

/** Converts often enough for any form to prove hot, and gives each distinct outcome. */
async function outcomesOf(n, c, speedUp) {
  let asked = 0;
  const isFree = c.checkAsync(async (name) => (asked++, name !== 'ada'));
  const toName = c.pipe(c.trimmed, n.withMessage(isFree, 'Taken'));
  const toTeam = speedUp(
    c.toObjectOf({
      size: c.toInteger,
      lead: c.withFallback(c.toUnion(n.isNull, toName), null),
      members: c.toArrayOf(c.toLazy(() => c.toObjectOf({ name: toName, age: c.toInteger }))),
    }),
  );
  const outcomes = new Set();
  for (let round = 0; round < 1100; round++) {
    for (const [size, name] of [
      ['1', ' bo'],
      ['1', 'ada'],
      ['x', 'ada'],
    ]) {
      asked = 0;
      const team = { size, lead: name, members: [{ name, age: '3' }] };
      const { value, issues } = await c.tryConvertAsync(team, toTeam);
      outcomes.add(JSON.stringify([value ?? issues.map(({ path }) => path.join('.')), asked]));
    }
  }
  return [...outcomes].map((text) => JSON.parse(text));
}

const EXPECTED = [
  [{ size: 1, lead: 'bo', members: [{ name: 'bo', age: 3 }] }, 2],
  [['lead', 'members.0.name'], 2],
  [['size', 'lead', 'members.0.name'], 2],
];

test.each([compileConverter, specializeConverter])('%o runs each check once', async (speedUp) => {
  expect(await outcomesOf(n, c, speedUp)).toEqual(EXPECTED);
  const toChecked = speedUp(
    c.toArrayOf(
      c.pipe(
        c.trimmed,
        c.checkAsync(async () => true),
      ),
    ),
  );
  expect(() => c.convert(['a'], toChecked)).toThrow('convertAsync');
});

test.each(['compile', 'specialize'])('so does a hot converter under %s/register', (way) => {
  const input = `import 'narrowly/${way}/register';
    import * as n from 'narrowly';
    import * as c from 'narrowly/convert';
    let clock = 0;
    Date.now = () => (clock += 100);
    let converter, step;
    const outcomes = await (${outcomesOf})(n, c, (made) => ((step = made['~convert']), (converter = made)));
    console.log(JSON.stringify({ outcomes, isSpedUp: converter['~convert'] !== step }));`;
  const output = execFileSync(process.execPath, ['--input-type=module'], { input });
  expect(JSON.parse(output)).toEqual({ outcomes: EXPECTED, isSpedUp: true });
});
