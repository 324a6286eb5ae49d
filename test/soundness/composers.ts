const same = (text) => text;
const through = (guard) => ({ guard, type: same, value: same });
const field = (guard, more = '') => ({
  guard,
  type: (type) => `{ a: ${type} }`,
  value: (value) => `{ a: ${value}${more} }`,
});
const list = (guard, type) => ({ guard, type, value: (value) => `[${value}]` });
const record = (guard) => ({ ...field(guard), type: (type) => `Record<string, ${type}>` });
const two = (g) => `n.objectOf({ a: ${g}, b: n.optional(n.isInteger) })`;

/** Each composer as source text around a guard, with the type and the value that reach that guard. */
export const COMPOSERS = {
  arrayOf: list(
    (g) => `n.arrayOf(${g})`,
    (type) => `Array<${type}>`,
  ),
  readonly: list(
    (g) => `n.readonly(n.arrayOf(${g}))`,
    (type) => `ReadonlyArray<${type}>`,
  ),
  tupleOf: list(
    (g) => `n.tupleOf([${g}])`,
    (type) => `[${type}]`,
  ),
  'tupleOf rest': list(
    (g) => `n.tupleOf([], ${g})`,
    (type) => `Array<${type}>`,
  ),
  setOf: {
    guard: (g) => `n.setOf(${g})`,
    type: (type) => `Set<${type}>`,
    value: (value) => `new Set([${value}])`,
  },
  mapOf: {
    guard: (g) => `n.mapOf(n.isString, ${g})`,
    type: (type) => `Map<string, ${type}>`,
    value: (value) => `new Map([['a', ${value}]])`,
  },
  'mapOf key': {
    guard: (g) => `n.mapOf(${g}, n.isNull)`,
    type: (type) => `Map<${type}, null>`,
    value: (value) => `new Map([[${value}, null]])`,
  },
  recordOf: record((g) => `n.recordOf(n.isString, ${g})`),
  'recordOf key': record((g) => `n.recordOf(n.isUuid, ${g})`),
  objectOf: field((g) => `n.objectOf({ a: ${g} })`),
  'objectOf rest': record((g) => `n.objectOf({}, ${g})`),
  strictObjectOf: field((g) => `n.strictObjectOf({ a: ${g} })`, ', undeclared: 1'),
  hasKey: field((g) => `n.hasKey('a', ${g})`),
  pick: field((g) => `n.pick(${two(g)}, ['a'])`, ', b: 1.5'),
  omit: field((g) => `n.omit(${two(g)}, ['b'])`, ', b: 1.5'),
  partial: field((g) => `n.partial(n.objectOf({ a: ${g} }))`),
  exactPartial: field((g) => `n.exactPartial(n.objectOf({ a: ${g} }))`),
  required: field((g) => `n.required(n.objectOf({ a: n.optional(${g}) }))`),
  extend: field((g) => `n.extend(n.objectOf({ a: n.isInteger }), { a: ${g} })`),
  shapeOf: through((g) => `n.shapeOf(${two(g)}).a`),
  optional: through((g) => `n.optional(${g})`),
  exactOptional: through((g) => `n.exactOptional(${g})`),
  nullable: through((g) => `n.nullable(${g})`),
  nullish: through((g) => `n.nullish(${g})`),
  nonNullable: through((g) => `n.nonNullable(${g})`),
  isUnion: through((g) => `n.isUnion(${g}, n.isDate)`),
  isIntersection: through((g) => `n.isIntersection(${g}, n.isUnknown)`),
  not: through((g) => `n.not(${g})`),
  lazy: through((g) => `n.lazy(() => ${g})`),
  refine: through((g) => `n.refine(${g}, Boolean)`),
  brand: through((g) => `n.brand(${g}, 'Checked')`),
  createTypeGuard: through((g) => `n.createTypeGuard(${g})`),
  named: through((g) => `n.named(${g}, 'Name')`),
  described: through((g) => `n.described(${g}, 'Text')`),
  withIssues: through(
    (g) => `n.refine(${g}, n.withIssues((x) => (!x ? [{ message: 'No' }] : [])))`,
  ),
  acrossKeys: field(
    (g) => `n.refine(n.objectOf({ a: ${g} }), n.acrossKeys(['a'], ({ a }) => !!a))`,
  ),
  withMessage: through((g) => `n.withMessage(${g}, 'Text')`),
  withPath: through((g) => `n.withPath(${g}, ['a'])`),
};

/** The composers that take no guard for the value. */
export const LEAVES = {
  literal: [
    "n.literal('a', 1, null)",
    "n.literal(...['a', null].map((value) => value))",
    'n.literal(NaN)',
  ],
  enumOf: ["n.enumOf({ A: 'a' })", "n.enumOf(Object.fromEntries([['A', 'a']]))"],
  instanceOf: ['n.instanceOf(Date)'],
  keyOf: ['n.keyOf(n.objectOf({ a: n.isString }))'],
};
