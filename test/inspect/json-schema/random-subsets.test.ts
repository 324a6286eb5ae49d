import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import * as root from 'narrowly';
import * as converters from 'narrowly/convert';
import { standardResponsesFunction } from 'openai/helpers/standard-schema';
import { expect, test } from 'vitest';
import * as released from '../../released/narrowly-159e298.mjs';
import { cases } from '../../support/arbitraries.js';
import { scaled } from '../../support/effort.js';
import { partCase } from './converter-cases.js';

const n = { ...root, ...converters };
const { RUNS = scaled(300), SEED = 1 } = process.env;
const drawn = (arbitrary) => fc.sample(arbitrary, { seed: Number(SEED), numRuns: Number(RUNS) });
const ajv = addFormats(new Ajv({ strict: false, ownProperties: true, code: { optimize: false } }));

/** Shapes, unions and rules laid over each other, which random guards seldom give. */
const { layered } = fc.letrec((tie) => {
  const pair = fc.tuple(tie('layered'), tie('layered'));
  const joined = (name) =>
    pair.map(
      ([a, b]) =>
        (n) =>
          n[name](a(n), b(n)),
    );
  return {
    layered: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        (n) => n.objectOf({ id: n.isInteger }),
        (n) => n.objectOf({ kind: n.literal('a'), a: n.isEmail }),
        (n) => n.objectOf({ kind: n.literal('b'), b: n.nullish(n.isUuid) }),
        (n) => n.named(n.objectOf({ inner: n.objectOf({ x: n.isString }) }), 'X'),
        (n) => n.objectOf({ inner: n.objectOf({ y: n.isString }) }),
        (n) => n.strictObjectOf({ id: n.isNumber, a: n.isString }),
        (n) => n.refine(n.isUnion(n.isEmail, n.isUuid), n.maxLength(50)),
        (n) => {
          const isTree = n.objectOf({ next: n.nullable(n.lazy(() => isTree)) });
          return isTree;
        },
      ),
      { arbitrary: joined('isUnion'), weight: 2 },
      { arbitrary: joined('isIntersection'), weight: 2 },
      fc.tuple(fc.constantFrom('nullable', 'nonNullable', 'arrayOf'), tie('layered')).map(
        ([name, make]) =>
          (n) =>
            n[name](make(n)),
      ),
      tie('layered').map((make) => (n) => n.refine(make(n), n.maxSize(9))),
    ),
  };
});

/** Each guard from this build and from the released one, under a key. */
function guardPairs() {
  const [now, then] = [n, released].map((library) => [
    ...drawn(cases({ json: true, library })).map(({ guard, text }) => ({ guard, text })),
    ...drawn(layered).map((make) => ({ guard: make(library) })),
  ]);
  return now
    .map(({ guard, text = n.typeText(guard) }, index) => ({
      text,
      guard: n.objectOf({ key: guard }),
      old: released.objectOf({ key: then[index].guard }),
    }))
    .filter(({ text }) => !/__proto__/.test(text)); // Ajv skips such a key.
}
const GUARDS = guardPairs();

function attempt(make) {
  try {
    return { value: make() };
  } catch (error) {
    return { error };
  }
}

/** For OpenAI a key that takes `null` is required, where a sample leaves it out. */
function withNullsOptional(key, schema) {
  if (!Array.isArray(schema?.required) || !schema.properties) return schema;
  const takesNull = (field) =>
    [field.type, field.enum].flat().some((one) => one === 'null' || one === null) ||
    field.anyOf?.some(takesNull);
  return {
    ...schema,
    required: schema.required.filter((one) => !takesNull(schema.properties[one])),
  };
}

const passes = (schema, value) =>
  ajv.validate(JSON.parse(JSON.stringify(schema), withNullsOptional), value);

const takenByOpenAi = (schema) =>
  standardResponsesFunction({ name: 'a', parameters: n.toStandardSchema(n.isUnknown), schema })
    .parameters;

const CLEAR = /^The \w+ subset needs .+ at \w/;

test.each(['openai', 'anthropic'])(
  "for %s, a schema passes the guard's sample, or asking for it says why not",
  (subset) => {
    let [written, refused] = [0, 0];
    for (const { guard, text } of GUARDS) {
      const { value: schema, error } = attempt(() =>
        n.toJsonSchema(guard, { subset, target: 'draft-07' }),
      );
      if (error) {
        expect([error.name, error.message], text).toEqual([
          'TypeError',
          expect.stringMatching(CLEAR),
        ]);
        refused++;
        continue;
      }
      if (subset === 'openai') expect(() => takenByOpenAi(schema), text).not.toThrow();
      // A subset has no room for keys that the guard does not declare.
      const { value: sent } = attempt(() => n.strip(n.sample(guard), guard));
      if (!n.isJsonValue(sent)) continue;
      expect(passes(schema, sent), `${text} on ${JSON.stringify(sent)}`).toBe(true);
      written++;
    }
    expect(written).toBeGreaterThan(refused);
  },
);

test("OpenAI's package takes a converter's schema, or asking for it says why not", () => {
  const outcomes = drawn(partCase).map(({ make, text }) => {
    const parameters = n.toStandardJsonConverter(n.toObjectOf({ key: make(n) }), {
      subset: 'openai',
    });
    const { error } = attempt(() => standardResponsesFunction({ name: 'a', parameters }));
    if (error) expect(error.message, text).toMatch(CLEAR);
    return !error;
  });
  expect(outcomes.filter(Boolean).length).toBeGreaterThan(outcomes.length / 3);
});

test('a schema with no subset is the released one, byte for byte', () => {
  for (const { guard, old, text } of GUARDS) {
    for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0']) {
      const options = { target, unsupported: 'open' };
      expect(JSON.stringify(n.toJsonSchema(guard, options)), text).toBe(
        JSON.stringify(released.toJsonSchema(old, options)),
      );
    }
  }
});

/** Whether a schema has parts that were left unmerged: in `allOf`, or beside a union of containers. */
function hasUnmergedParts(schema) {
  let isFound = false;
  const json = JSON.stringify(schema, (_, part) => {
    isFound ||= !!part?.anyOf && /object|array/.test(part.type);
    return part;
  });
  return isFound || json.includes('allOf');
}

test('so is one for OpenAI that its package took, unless parts of it were left unmerged', () => {
  const options = { subset: 'openai', target: 'draft-07' };
  let compared = 0;
  for (const { guard, old, text } of GUARDS) {
    const schema = released.toJsonSchema(old, options);
    if (attempt(() => takenByOpenAi(schema)).error || hasUnmergedParts(schema)) continue;
    const { value, error } = attempt(() => JSON.stringify(n.toJsonSchema(guard, options)));
    expect(error ?? value, text).toBe(JSON.stringify(schema));
    compared++;
  }
  expect(compared).toBeGreaterThan(GUARDS.length / 4);
});
