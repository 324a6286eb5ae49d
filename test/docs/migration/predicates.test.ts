// Runs each pair that docs/migration.md maps from a library of predicates, and holds the two to the
// differences that the page lists: no more, and no fewer.
import { types } from 'node:util';
import is from '@sindresorhus/is';
import * as es from 'es-toolkit';
import * as isWhat from 'is-what';
import _ from 'lodash';
import * as n from 'narrowly';
import * as remeda from 'remeda';
import { describe, expect, test } from 'vitest';
import { rowsOf, run, sectionOf, spansOf } from './guide.js';
import { VALUES, make } from './odd-values.js';

const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);
const prototypeOf = (value) => Object.getPrototypeOf(Object(value));
const isInstance = (value) => tagOf(value) === 'Object' && !es.isPlainObject(value);

/** The values that each phrase of the page stands for. None of these asks narrowly. */
const PHRASES = {
  'a boxed value': ({ value }) => types.isBoxedPrimitive(value),
  'a retagged value': ({ source }) => source.includes('toStringTag'),
  'a foreign value': ({ isForeign }) => isForeign,
  'a foreign `DataView`': ({ value, isForeign }) => isForeign && types.isDataView(value),
  'a proxy': ({ value }) => types.isProxy(value),
  'a `File`': ({ value }) => value instanceof File,
  'a `DOMException`': ({ value }) => value instanceof DOMException,
  'an `arguments` object': ({ value }) => types.isArgumentsObject(value),
  'an async generator function': ({ value }) => tagOf(value) === 'AsyncGeneratorFunction',
  'an array with holes': ({ value }) => Array.isArray(value) && value.flat(0).length < value.length,
  'an iterable': ({ value }) => Symbol.iterator in Object(value),
  'an XML element': ({ value }) => value?.nodeType === 1 && value.namespaceURI && !value.style,
  'a class instance': ({ value }) => isInstance(value),
  'a class instance with a text `name` and `message`': ({ value }) =>
    isInstance(value) && typeof value.name === 'string' && typeof value.message === 'string',
  'a class instance whose `nodeType` is 1': ({ value }) =>
    isInstance(value) && value.nodeType === 1,
  'a class with a static `toString`': ({ source }) => source.includes('static toString'),
  'a thenable with no `catch`': ({ value }) => value?.then && !value.catch,
  'an object with `pipe` and no `on`': ({ value }) => value?.pipe && !value.on,
  'an object with a symbol key': ({ value }) => Object.getOwnPropertySymbols(Object(value)).length,
  "an object whose prototype is not this realm's `Object.prototype`": ({ value }) =>
    tagOf(value) === 'Object' && prototypeOf(value) !== Object.prototype,
  'a function, an array or another built-in': ({ value }) =>
    Object(value) === value && tagOf(value) !== 'Object',
  'text that is padded, not decimal or not finite': ({ value }) =>
    typeof value === 'string' && (/^\s|\s$|^0[box]/.test(value) || !isFinite(+value)),
  'what is no number': ({ value }) => typeof value !== 'number',
  'what is no string, array, plain object, map or set': ({ value }) =>
    ![(text) => typeof text === 'string', Array.isArray, types.isMap, types.isSet].some((isKind) =>
      isKind(value),
    ) && !(tagOf(value) === 'Object' && es.isPlainObject(value)),
};

/** What the arguments in the page's calls stand for. */
const ARGUMENTS = {
  g: (value) => typeof value === 'string',
  h: (value) => !value,
  shape: { id: (value) => typeof value === 'string' },
  C: Map,
  E: { One: 1, Hello: 'hello' },
};

/** These take two values, or have a table of their own. */
const TESTED_APART = {
  lodash: ['isEqual'],
  'es-toolkit': ['isEqual'],
  remeda: ['isStrictEqual', 'isDeepEqual', 'isEmpty', 'isEmptyish'],
};

/** A name, a call that makes a predicate, or a call on `v` or `list`, as a function of a value. */
function questionOf(code, scope) {
  const ask = /\b(v|list)\b/.test(code)
    ? run(`(v, list = [v]) => ${code}`, { ...scope, ...ARGUMENTS })
    : run(code, { ...scope, ...ARGUMENTS });
  return (value) => {
    try {
      const answer = ask(value);
      return Array.isArray(answer) ? answer.length > 0 : Boolean(answer);
    } catch {
      // Their checks read a faked or proxied built-in as a real one, which throws.
      return false;
    }
  };
}

function valuesOf(phrase) {
  if (phrase in PHRASES) return PHRASES[phrase];
  const [, code] = /^`([^`]+)`$/.exec(phrase) ?? [];
  if (!code) throw Error(`Say in PHRASES which values "${phrase}" stands for`);
  return ({ source }) => source === code;
}

/** The renamed pairs of a section, its listed differences, and the names with no counterpart. */
function readSection(library) {
  const section = sectionOf(`From ${library}`);
  const [renames, differences] = section.match(/^\|.*(\n\|.*)*/gm).map((t) => rowsOf(t).slice(2));
  return {
    renamed: renames.flatMap(([left, right]) =>
      _.zip(spansOf(left), spansOf(right)).map(([theirs, ours]) => ({ theirs, ours })),
    ),
    listed: differences.flatMap(([checks, ...sides]) =>
      (checks === 'Any' ? [checks] : spansOf(checks)).flatMap((check) =>
        sides.flatMap((cell, side) =>
          _.compact(cell.split('; ')).map((phrase) => ({ check, phrase, passesHere: side === 1 })),
        ),
      ),
    ),
    lacking: spansOf(/(`[\w.]+`(, | and )?)+ ha(s|ve) no counterpart/.exec(section)[0]),
  };
}

const namesIn = (module) => Object.keys(module).filter((name) => /^is[A-Z]/.test(name));

describe.each([
  ['lodash', _, namesIn(_)],
  ['es-toolkit', es, namesIn(es)],
  ['remeda', remeda, namesIn(remeda)],
  ['is-what', isWhat, namesIn(isWhat)],
  ['@sindresorhus/is', { is }, Object.keys(is).map((name) => `is.${name}`)],
])('%s', (library, scope, names) => {
  const { renamed, listed, lacking } = readSection(library);
  const isRenamed = (name) => renamed.some(({ theirs }) => theirs === name);
  const isCalled = (name) => renamed.some(({ theirs }) => theirs.startsWith(`${name}(`));
  const namesakes = names
    .filter((name) => !lacking.includes(name) && !isRenamed(name))
    .map((theirs) => ({ theirs, ours: theirs.replace(/\.(.)/, (_, first) => first.toUpperCase()) }))
    .filter(({ theirs, ours }) => ours in n || !isCalled(theirs));
  const pairs = [...renamed, ...namesakes].filter(
    ({ theirs }) => !TESTED_APART[library]?.includes(theirs),
  );

  const differencesOf = _.memoize(({ theirs, ours }) => {
    const [there, here] = [questionOf(theirs, scope), questionOf(ours)];
    expect(VALUES.some(({ value }) => there(value) && here(value))).toBe(true);
    return VALUES.filter(({ value }) => there(value) !== here(value)).map((sample) => ({
      ...sample,
      check: theirs,
      passesHere: here(sample.value),
    }));
  });
  const states = ({ check, phrase, passesHere }, difference) =>
    [difference.check, 'Any'].includes(check) &&
    passesHere === difference.passesHere &&
    valuesOf(phrase)(difference);

  test.each(pairs)('$theirs and $ours differ only as the page says', (pair) => {
    const unstated = differencesOf(pair)
      .filter((difference) => !listed.some((row) => states(row, difference)))
      .map(
        ({ source, isForeign, passesHere }) =>
          `${isForeign ? 'foreign ' : ''}${source} passes only ${passesHere ? 'here' : 'there'}`,
      );
    expect(unstated).toEqual([]);
  });

  test('each difference on the page is real', () => {
    const found = pairs.flatMap((pair) => differencesOf(pair));
    expect(listed.filter((row) => !found.some((one) => states(row, one)))).toEqual([]);
  });
});

const twinned = VALUES.filter(({ isForeign }) => !isForeign).map((sample) => ({
  ...sample,
  twin: make(sample.source),
}));

test("remeda's isStrictEqual is isEqual", () => {
  const unlike = twinned.filter(
    ({ value, twin }) => remeda.isStrictEqual(value, twin) !== n.isEqual(value, twin),
  );
  expect(unlike).toEqual([]);
});

test.each([
  ['lodash', _.isEqual],
  ['es-toolkit', es.isEqual],
])("%s's isEqual differs from isDeepEqual only on kinds that the page shows", (_, isEqual) => {
  const section = sectionOf('Deep equality');
  const unstated = twinned
    .filter((sample) => !PHRASES['a retagged value'](sample) && !PHRASES['a proxy'](sample))
    .filter(({ value, twin }) => isEqual(value, twin) !== n.isDeepEqual(value, twin))
    .filter(
      ({ source, value }) =>
        !section.includes(`\`${source}\``) &&
        (tagOf(value) === 'Object' || !RegExp(`\`(new )?${tagOf(value)}\\b`).test(section)),
    );
  expect(unstated.map(({ source }) => source)).toEqual([]);
});
