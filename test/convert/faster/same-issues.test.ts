import { inspect } from 'node:util';
import fc from 'fast-check';
import * as n from 'narrowly';
import { compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import * as m from 'narrowly/messages';
import { specializeConverter } from 'narrowly/specialize';
import { expect, test } from 'vitest';
import * as released from '../../released/narrowly-159e298.mjs';
import { scaled } from '../../support/effort.js';
import { casesOf, converterCases } from './random-converters.js';

const { RUNS = scaled(400), SEED = 2 } = process.env;
const sample = (cases) => fc.sample(cases, { seed: Number(SEED), numRuns: Number(RUNS) });
const show = (value) => inspect(value, { depth: null });
const plainCases = sample(converterCases);
const releasedCases = sample(casesOf(released, released));

function outcomeOf({ tryConvert }, value, converter, options) {
  try {
    return show(tryConvert(value, converter, options));
  } catch (error) {
    return `throws ${error}`;
  }
}

/** Shows all that a message function is told. */
const told = (issue, rule, { value, choices }) =>
  show([issue, rule?.name, rule?.operand, value, choices?.length ? choices : []]);

/** Each outcome of the release, with that of the same case among `cases`. */
function* compared(cases) {
  for (const [index, old] of releasedCases.entries()) {
    const { text, converter, values } = cases[index];
    expect(text).toBe(old.text);
    for (const value of values) {
      for (const options of [
        undefined,
        { maxIssues: 1 },
        { maxIssues: 2, allRules: true, label: 'body' },
        { message: told },
      ]) {
        const expected = outcomeOf(released, value, old.converter, options);
        const outcome = outcomeOf(c, value, converter, options);
        yield { text, value, options, expected, outcome };
      }
    }
  }
}

const isBad = (outcome) => outcome.includes('ok: false');
const differs = ({ outcome, expected }) => outcome !== expected;

test('a converter gives the results and the issues of the release, word for word', () => {
  // The next test has our own union. This one also shows that two copies of the package work together.
  const all = [...compared(sample(casesOf(n, { ...c, toUnion: released.toUnion })))];
  expect(all.find(differs)).toBe(undefined);
  expect(all.filter(({ expected }) => isBad(expected)).length).toBeGreaterThan(Number(RUNS));
});

// The release took a missing tag for a missing key of one member, and let a member that refused the
// whole value hide a wrong literal. `../tags.test.ts` has the right issues for those.
test('so does a union, but for its issues where a member has a literal', () => {
  const unions = [...compared(plainCases)].filter(({ text }) => text.includes('toUnion'));
  const changed = unions.filter(differs);
  const isAllowed = ({ text, outcome, expected }) =>
    text.includes('literal') && isBad(outcome) && isBad(expected);
  expect(changed.find((one) => !isAllowed(one))).toBe(undefined);
  expect(changed.length).toBeLessThan(unions.length / 10);
});

/** An entry in which what `names` give is compiled or specialized here and there, as it is made. */
function partlyFaster(entry, names, turn) {
  const same = (part) => part;
  const ways = [compileConverter, same, specializeConverter, same, same];
  const someWay = (part) => ways[turn++ % ways.length](part);
  const wrap = (made) =>
    typeof made === 'function' ? (...parts) => someWay(made(...parts)) : someWay(made);
  return new Proxy(
    {},
    {
      get: (_, name) => (names.includes(name) ? wrap(entry[name]) : entry[name]),
    },
  );
}

const COMPOSERS = ['arrayOf', 'exactOptional', 'objectOf', 'optional', 'refine', 'withMessage'];
const LANGUAGES = [m.chinese, m.english, m.french, m.german, m.japanese, m.portuguese, m.spanish];

test.each([0, 1])(
  'the issues are the same in every language, whichever parts are faster (%i)',
  (turn) => {
    let bad = 0;
    sample(
      casesOf(partlyFaster(n, COMPOSERS, turn), partlyFaster(c, Object.keys(c), turn)),
    ).forEach((mixed, index) => {
      const { text, converter, values } = plainCases[index];
      for (const value of values) {
        for (const message of [undefined, told, ...LANGUAGES]) {
          const expected = outcomeOf(c, value, converter, { message });
          const outcome = outcomeOf(c, value, mixed.converter, { message });
          expect(outcome, `${text} on ${show(value)}`).toBe(expected);
          if (!expected.includes('ok: false')) break;
          if (!message) bad++;
        }
      }
    });
    expect(bad).toBeGreaterThan(Number(RUNS));
  },
);
