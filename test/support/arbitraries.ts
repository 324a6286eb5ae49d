import { inspect } from 'node:util';
import fc from 'fast-check';
import * as narrowly from 'narrowly';
import { scaled } from './effort.js';

// A case is a guard, its source text for failure reports, and values that pass it or nearly do.

const JSON_KEYS = ['a', 'b', 'c', 'tag', '0', 'x-y', 'toString', 'constructor', '__proto__'];
const ODD_KEYS = ['', '"\'`\\${\u2028}', Symbol('key')];
const JSON_LITERALS = ['a', 'b', '', 0, 1, -1.5, true, false, null];
const ODD_LITERALS = [undefined, NaN, -0, 1n, Symbol('literal'), '"\u2029\\'];

const JSON_LEAVES = {
  isString: ['', 'a'],
  isNumber: [0, 1.5],
  isBoolean: [true, false],
  isNull: [null],
  isTrue: [true],
  isUnknown: [1, {}],
  isNever: [1],
  isInteger: [1, 1.5],
  isPositiveNumber: [0, 1],
  isNonEmptyString: ['', 'a'],
  isPlainObject: [{}, { a: 1 }],
  isNonEmptyArray: [[], [1]],
  isIsoDate: ['2024-02-29', '2023-02-29'],
  areStrings: [[], ['a'], [1]],
  isJsonValue: [{ a: [1] }],
};
const ODD_LEAVES = {
  isUndefined: [undefined],
  isBigInt: [1n],
  isDate: [new Date(0)],
  isFinite: [1, NaN],
  isDefined: [1],
  isFunction: [() => 1],
};

const RULES = [
  ['isString', 'minLength', 1, ['', 'a']],
  ['areStrings', 'maxLength', 1, [['a'], ['a', 'b']]],
  ['isString', 'exactLength', 2, ['ab', 'a']],
  ['isString', 'startsWith', 'a.', ['a.b', 'axb']],
  ['isString', 'endsWith', '$', ['a$', '$a']],
  ['isString', 'includes', '"', ['a"b', 'a']],
  ['isString', 'matches', /^a+$/g, ['aa', 'ab']],
  ['isNumber', 'atLeast', 1, [1, 0]],
  ['isInteger', 'atMost', -1, [-1, 0]],
  ['isNumber', 'greaterThan', 1, [1, 1.5]],
  ['isNumber', 'lessThan', 0, [0, -1]],
  ['isNumber', 'multipleOf', 0.5, [1.5, 1.25]],
  ['isPlainObject', 'minSize', 1, [{}, { a: 1 }]],
  ['isPlainObject', 'maxSize', 0, [{}, { a: 1 }]],
];

/** Unlike `fc.stringify`, `inspect` runs no getter. */
const SHOW_ALL = { depth: null, showHidden: true, showProxy: true, breakLength: Infinity };

/** What a getter or a rule throws. It says which one, so that two forms have to meet the same. */
function trip(name) {
  throw `tripped ${String(name)}`;
}

/** Ways to hand an object over. The second proxy has no keys, and only gives values for them. */
const DISGUISES = [
  ...Array(6).fill((object) => object),
  (object) => new Proxy(object, {}),
  (object) => new Proxy({}, { get: (_, key) => (key in {} ? undefined : object[key]) }),
];

/** Lays fields out as own, non-enumerable, inherited or getter keys. */
function build(fields, bare) {
  const parent = {};
  const object = Object.create(
    fields.some(([, , how]) => how === 'inherited') ? parent : bare ? null : Object.prototype,
  );
  for (const [key, value, how] of fields) {
    if (how === 'missing') continue;
    const get = { getter: () => value, throwing: () => trip(key) }[how];
    const holds = get ? { get } : { value, writable: true };
    Object.defineProperty(how === 'inherited' ? parent : object, key, {
      ...holds,
      enumerable: how !== 'hidden',
      configurable: true,
    });
  }
  return object;
}

/**
 * With `json`, only guards that JSON Schema can express, and only JSON values. With `traps`, also
 * rules and getters that throw, and proxies. `library` is the copy of the package that builds the guards.
 */
export function cases({ json = false, traps = false, library: n = narrowly } = {}) {
  const call = (name, parts, values, ...args) => ({
    guard: n[name](...parts.map((part) => part.guard), ...args),
    text: `${name}(${[...parts.map((part) => part.text), ...args.map((arg) => fc.stringify(arg))].join(', ')})`,
    values,
  });
  const leaf = (name, values) => ({
    guard: n[name],
    text: name,
    values: fc.constantFrom(...values),
  });
  const literalOf = (values) => call('literal', [], fc.constantFrom(...values), ...values);

  const odd = (items) => (json ? [] : items);
  const trapped = (items) => (traps ? items : []);
  const keys = fc.constantFrom(...JSON_KEYS, ...odd(ODD_KEYS));
  const literals = fc.constantFrom(...JSON_LITERALS, ...odd(ODD_LITERALS));
  const junk = fc.oneof(literals, fc.constantFrom([], {}, ...odd([new Map(), [, 1]])));
  const near = ({ values }) =>
    fc.oneof({ weight: 9, arbitrary: values }, { weight: 1, arbitrary: junk });
  const few = (item) => fc.array(item, { maxLength: 3 });
  const layout = fc.constantFrom(
    ...Array(12).fill('own'),
    'missing',
    'missing',
    ...odd(['hidden', 'inherited', 'getter']),
    ...trapped(['throwing']),
  );

  const objectValues = (fields, extra) =>
    fc
      .tuple(
        fc.tuple(...fields.map(([key, field]) => fc.tuple(fc.constant(key), near(field), layout))),
        fc.oneof(fc.constant([]), few(fc.tuple(keys, extra, layout))),
        fc.array(fc.nat(9), { maxLength: 8 }),
        fc.nat(json ? 0 : 9),
        ...trapped([fc.constantFrom(...DISGUISES)]),
      )
      .map(([declared, extras, ranks, roll, disguise = DISGUISES[0]]) => {
        const all = [...declared, ...extras].map((field, index) => [ranks[index] ?? 0, field]);
        const shuffled = all.sort((x, y) => x[0] - y[0]).map(([, field]) => field);
        return disguise(build(shuffled, roll === 9));
      });

  const objectCase = (fields, rest) => ({
    guard: n.objectOf(
      Object.fromEntries(fields.map(([key, field]) => [key, field.guard])),
      ...(rest ? [rest.guard] : []),
    ),
    text: `objectOf({ ${fields.map(([key, field]) => `${fc.stringify(key)}: ${field.text}`).join(', ')} }, ${rest?.text})`,
    values: objectValues(fields, rest ? near(rest) : junk),
  });
  const either = (name, parts) => call(name, parts, fc.oneof(...parts.map(({ values }) => values)));

  const isLink = (text) => text === 'link' || trip('rule');
  const touchy = {
    guard: n.refine(n.isString, isLink),
    text: 'refine(isString, isLink)',
    values: fc.constantFrom('link', 'link', 'text'),
  };
  // Its rule throws on much of what its first key refuses.
  const linkCase = objectCase([
    ['tag', { ...literalOf(['a']), values: fc.constantFrom('a', 'a', 'b') }],
    ['b', touchy],
  ]);

  const { any } = fc.letrec((tie) => {
    const inner = tie('any');
    const field = fc.oneof(
      inner,
      fc
        .tuple(fc.constantFrom('optional', 'exactOptional', 'nullish'), inner)
        .map(([name, part]) => call(name, [part], near(part))),
    );
    const fields = fc.uniqueArray(fc.tuple(keys, field), {
      maxLength: 4,
      selector: ([key]) => key,
    });
    const rest = fc.oneof(
      fc.constant(undefined),
      fc.constant(undefined),
      fc.constant(leaf('isNever', [1])),
      inner,
    );
    const object = fc.tuple(fields, rest).map((parts) => objectCase(...parts));
    const tagged = fc
      .tuple(fc.array(literals, { minLength: 1, maxLength: 2 }), fields, rest)
      .map(([tags, others, extra]) =>
        objectCase([['tag', literalOf(tags)], ...others.filter(([key]) => key !== 'tag')], extra),
      );
    const nameCase = fc.constantFrom(
      leaf('isString', ['a', 'b', '__proto__']),
      literalOf(['a', 'b']),
      leaf('isNonEmptyString', ['a', '']),
    );

    return {
      any: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        fc.oneof(
          fc.constantFrom(
            ...Object.entries({ ...JSON_LEAVES, ...(json ? {} : ODD_LEAVES) }).map((entry) =>
              leaf(...entry),
            ),
          ),
          fc.constantFrom(
            leaf('isString', ['a']),
            leaf('isNumber', [1, 0.5]),
            leaf('isBoolean', [true]),
          ),
          fc.array(literals, { minLength: 1, maxLength: 10 }).map(literalOf),
          ...trapped([
            fc.constantFrom(touchy, linkCase, { ...touchy, guard: isLink, text: 'isLink' }),
          ]),
          fc.constantFrom(
            ...RULES.map(([base, rule, operand, values]) => ({
              guard: n.refine(n[base], n[rule](operand)),
              text: `refine(${base}, ${rule}(${String(operand)}))`,
              values: fc.constantFrom(...values),
            })),
            {
              guard: n.refine(n.areNumbers, n.uniqueItems),
              text: 'refine(areNumbers, uniqueItems)',
              values: few(fc.nat(2)),
            },
            ...odd([
              { guard: (value) => value === 1, text: 'isOne', values: fc.nat(1) },
              call('instanceOf', [], fc.constant(new Date(0)), Date),
            ]),
          ),
        ),
        { weight: 3, arbitrary: object },
        inner.map((item) => call('arrayOf', [item], few(near(item)))),
        fc.tuple(few(field), rest).map(([items, more]) => ({
          guard: n.tupleOf(
            items.map(({ guard }) => guard),
            ...(more ? [more.guard] : []),
          ),
          text: `tupleOf([${items.map(({ text }) => text).join(', ')}], ${more?.text})`,
          values: fc
            .tuple(
              fc.tuple(...items.map(near), more ? near(more) : junk),
              fc.constantFrom(-1, -1, -2, 9),
            )
            .map(([list, end]) => list.slice(0, end)),
        })),
        fc.tuple(nameCase, inner).map(([key, item]) =>
          call(
            'recordOf',
            [key, item],
            few(fc.tuple(key.values, near(item), layout)).map((list) => build(list)),
          ),
        ),
        fc.array(inner, { minLength: 1, maxLength: 3 }).map((parts) => either('isUnion', parts)),
        fc
          .tuple(
            fc.array(tagged, { minLength: 2, maxLength: 4 }),
            fc.array(inner, { maxLength: 1 }),
          )
          .map((lists) => either('isUnion', lists.flat())),
        fc.oneof(
          fc.tuple(inner, inner).map((parts) => either('isIntersection', parts)),
          fc.tuple(fields, fields).map(([left, right]) => ({
            ...either('isIntersection', [objectCase(left), objectCase(right)]),
            values: objectValues([...left, ...right], junk),
          })),
        ),
        fc
          .tuple(fc.constantFrom('nullable', 'nonNullable', 'readonly', 'not', 'optional'), inner)
          .map(([name, part]) => call(name, [part], near(part))),
        fc.oneof(
          fc
            .tuple(fc.constantFrom('named', 'brand', 'withMessage'), inner)
            .map(([name, part]) => call(name, [part], part.values, 'Note')),
          fc
            .tuple(fc.constantFrom('partial', 'required'), object)
            .map(([name, part]) => call(name, [part], part.values)),
          inner.map((part) => {
            const guard = n.isUnion(part.guard, n.objectOf({ next: n.lazy(() => guard) }));
            const values = fc
              .tuple(near(part), fc.nat(2))
              .map(([end, depth]) => [end, { next: end }, { next: { next: end } }][depth]);
            return { guard, text: `chainOf(${part.text})`, values };
          }),
          ...odd([
            inner.map((item) =>
              call(
                'setOf',
                [item],
                few(near(item)).map((list) => new Set(list)),
              ),
            ),
            fc.tuple(inner, inner).map(([key, item]) =>
              call(
                'mapOf',
                [key, item],
                few(fc.tuple(near(key), near(item))).map((list) => new Map(list)),
              ),
            ),
            fc.tuple(keys, inner).map(([key, item]) => ({
              guard: n.hasKey(key, item.guard),
              text: `hasKey(${String(key)}, ${item.text})`,
              values: objectValues([[key, item]], junk),
            })),
          ]),
        ),
      ),
    };
  });

  return any.chain((one) =>
    fc.array(near(one), { minLength: 6, maxLength: 6 }).map((values) => ({
      guard: one.guard,
      text: one.text,
      values,
      [fc.toStringMethod]: () => `${one.text} on ${inspect(values, SHOW_ALL)}`,
    })),
  );
}

/** Runs `check(guard, values)` over seeded cases. `RUNS` and `SEED` widen the search by hand. */
export function forCases(check, options) {
  const { RUNS = scaled(options?.runs ?? 1200), SEED = 1 } = process.env;
  fc.assert(
    fc.property(cases(options), ({ guard, values }) => void check(guard, values)),
    { seed: Number(SEED), numRuns: Number(RUNS) },
  );
}
