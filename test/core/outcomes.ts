import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect } from 'vitest';
import { cases } from '../support/arbitraries.js';
import { build, recipes } from './recipes.js';
import { WAYS } from './ways.js';

/** More checks than an object guard makes before it first walks a value's keys. */
export const WARM = 70;

/** The converter that a person would write for a guard. Parts that have none stay guards. */
function converterLike(n, guard) {
  const node = guard['~node'];
  const like = (part) => converterLike(n, part);
  switch (node?.kind) {
    case 'object':
      return n.toObjectOf(
        Object.fromEntries(node.keys.map((key, at) => [key, like(node.guards[at])])),
        { unknownKeys: !node.rest ? 'strip' : node.rest === n.isNever ? 'refuse' : 'keep' },
      );
    case 'array':
      return n.toArrayOf(like(node.guard));
    case 'tuple':
      return n.toTupleOf(node.guards.map(like), ...(node.rest ? [like(node.rest)] : []));
    case 'record':
      return n.toRecordOf(node.key, like(node.guard));
    case 'union':
      return n.toUnion(...node.guards.map(like));
    case 'optional':
      return n.toOptional(like(node.guard));
    case 'nullable':
      return n.toNullable(like(node.guard));
    default:
      return guard;
  }
}

function resultOf(n, result) {
  if (!result.ok) throw new n.GuardError(result.issues);
  return result.value;
}

export function converting(n, converter) {
  const fast = n.fastConverter(converter);
  return (value) => resultOf(n, n.tryConvert(value, fast));
}

/** Each gives a function that returns for a good value, and throws a `GuardError` for a bad one. */
export const READERS = {
  validate: (n, guard) => (value) => resultOf(n, n.validate(value, guard)),
  ensure: (n, guard) => (value) => n.ensure(value, guard),
  parseAsync: (n, guard) => (value) => n.parseAsync(value, guard),
  convert: (n, guard) => converting(n, guard),
  strip: (n, guard) => (value) => n.strip(value, guard),
  stripped: (n, guard) => converting(n, n.stripped(guard)),
  converters: (n, guard) => converting(n, converterLike(n, guard)),
};

/** What a guard does with a value: `true`, `false`, or what it throws. */
export function answerOf(guard, value) {
  try {
    return guard(value);
  } catch (error) {
    return String(error);
  }
}

/** What a reader does with a value: its answer as a guard would give it, and all else that shows. */
export async function outcomeOf(read, value) {
  const show = (shown) => inspect(shown, { depth: Infinity, showProxy: true });
  try {
    const result = read(value);
    // To await any other result would ask it for `then`.
    const output = result instanceof Promise ? await result : result;
    return { answer: true, shown: output === value ? 'the value' : show(output) };
  } catch (error) {
    return error?.name === 'GuardError'
      ? { answer: false, shown: show(error.issues) }
      : { answer: String(error) };
  }
}

async function outcomesOf(read, values) {
  const outcomes = [];
  for (const value of values) outcomes.push(await outcomeOf(read, value));
  return outcomes;
}

/** Holds each reader of a cold plain guard to that guard's answers, and gives what they all did. */
async function coldOutcomesOf(recipe, values) {
  const n = WAYS.plain();
  const answers = values.map((value) => answerOf(build(recipe, n), value));
  const outcomes = {};
  for (const [name, readerOf] of Object.entries(READERS)) {
    outcomes[name] = await outcomesOf(readerOf(n, build(recipe, n)), values);
    // These have rules of their own: they convert every key, and take a missing one as `undefined`.
    if (name === 'converters') continue;
    // A copy may still fail: it reads all that `isUnknown` declares, and has to pass the guard too.
    const judged = outcomes[name].map(({ answer }, at) =>
      name.startsWith('strip') && answers[at] === true ? answer !== false : answer,
    );
    expect(judged, name).toEqual(answers);
  }
  return { answers, outcomes };
}

/** Runs a guard and its readers from cold to past every threshold. */
async function expectSame(way, recipe, values, { answers, outcomes }) {
  const n = WAYS[way](3);
  const guard = n.fast(build(recipe, n));
  const readers = Object.entries(READERS).map(([name, readerOf]) => [name, readerOf(n, guard)]);
  for (let round = 0; round < WARM + 2; round++) {
    const now = values.map((value) => answerOf(guard, value));
    if (now.some((answer, at) => answer !== answers[at]))
      expect(now, `${way}: the guard, in round ${round}`).toEqual(answers);
    if (round > 1 && round < WARM) continue;
    for (const [name, read] of readers)
      expect(await outcomesOf(read, values), `${way}: ${name}, in round ${round}`).toEqual(
        outcomes[name],
      );
  }
}

/** Compares every way and reader on random cases. `RUNS` and `SEED` widen the search by hand. */
export async function expectOneAnswer(runs, seed) {
  const { RUNS = runs, SEED = seed } = process.env;
  const met = new Set();
  const property = fc.asyncProperty(
    cases({ traps: true, library: recipes }),
    async ({ guard: recipe, values }) => {
      const cold = await coldOutcomesOf(recipe, values);
      for (const way of Object.keys(WAYS)) await expectSame(way, recipe, values, cold);
      for (const answer of cold.answers) met.add(typeof answer === 'string' ? 'throw' : answer);
    },
  );
  // To shrink a case of this size would take minutes.
  await fc.assert(property, { seed: Number(SEED), numRuns: Number(RUNS), endOnFailure: true });
  expect(met).toEqual(new Set([true, false, 'throw']));
}
