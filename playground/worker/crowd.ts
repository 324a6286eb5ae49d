// All plain guards from one composer share what the engine learns. A guard that is timed alone has
// that to itself, and runs faster than it would in any real program.
import {
  arrayOf,
  atLeast,
  hasKey,
  isBoolean,
  isEmail,
  isInteger,
  isIntersection,
  isNonEmptyString,
  isNull,
  isNumber,
  isString,
  isUnion,
  lazy,
  literal,
  matches,
  maxLength,
  minLength,
  not,
  nullable,
  nullish,
  objectOf,
  optional,
  recordOf,
  refine,
  strictObjectOf,
  tupleOf,
  type Guard,
} from 'narrowly';
import { compile, compileConverter } from 'narrowly/compile';
import {
  pipe,
  toArrayOf,
  toBoolean,
  toInteger,
  toObjectOf,
  toOptional,
  toText,
  trimmed,
  tryConvert,
  withDefault,
} from 'narrowly/convert';
import { specialize, specializeConverter } from 'narrowly/specialize';

/** A guard, and a value that passes it. */
type Part = readonly [guard: Guard<unknown>, value: unknown];

export const CROWD_SIZE = 24;
/** Only a few guards of a program are hot enough to be specialized or compiled. */
const HOT_GUARDS = 5;
/** More than `specialize` needs to find a guard hot. */
const CALLS = 2000;

const LEAVES: readonly Part[] = [
  [isString, 'text'],
  [isInteger, 7],
  [isEmail, 'ops@example.org'],
  [isBoolean, true],
  [literal('new', 'old'), 'old'],
  [isNumber, 2.5],
  [refine(isString, minLength(1), maxLength(9)), 'short'],
  [refine(isNumber, atLeast(0)), 3],
  [isNonEmptyString, 'a'],
  [refine(isString, matches(/^\d+$/)), '12'],
  [not(isNull), 0],
];

const WRAPPERS: readonly ((part: Part, key: string) => Part)[] = [
  ([guard, value]) => [optional(guard), value],
  ([guard, value]) => [arrayOf(guard), [value, value]],
  ([guard, value]) => [nullable(guard), value],
  ([guard, value], key) => [recordOf(isString, guard), { [key]: value }],
  ([guard, value]) => [tupleOf([guard, isNumber]), [value, 1]],
  ([guard, value]) => [isUnion(arrayOf(isNull), guard), value],
  ([guard, value], key) => [arrayOf(objectOf({ [key]: guard })), [{ [key]: value }]],
  ([guard, value]) => [nullish(lazy(() => guard)), value],
  ([guard, value], key) => [
    isIntersection(hasKey(key), objectOf({ [key]: guard })),
    { [key]: value },
  ],
  ([guard, value], key) => [
    isUnion(objectOf({ [key]: literal('a') }), objectOf({ [key]: literal('b'), item: guard })),
    { [key]: 'b', item: value },
  ],
];

/** An object whose keys, and mix of parts, no other has. */
function shapeAt(index: number): Part {
  const shape: Record<string, Guard<unknown>> = {};
  const value: Record<string, unknown> = {};
  for (let field = 0; field < 4 + (index % 4); field++) {
    const key = `field${field}of${index}`;
    const leaf = LEAVES[(index + field) % LEAVES.length]!;
    const wrap = WRAPPERS[(index * 3 + field) % WRAPPERS.length]!;
    [shape[key], value[key]] = field % 2 ? wrap(leaf, `inner${index}`) : leaf;
  }
  return [index % 3 ? objectOf(shape) : strictObjectOf(shape), value];
}

function exercise(check: (value: unknown) => boolean, value: unknown): void {
  const parsed: unknown = JSON.parse(JSON.stringify(value));
  for (let call = 0; call < CALLS; call++)
    if (!check(parsed) || (call % 50 === 0 && (check(null) || check({}))))
      throw new Error('a wrong answer while warming up');
}

export function runOtherGuards(): void {
  for (let index = 0; index < CROWD_SIZE; index++) {
    const [guard, value] = shapeAt(index);
    const forms = index < HOT_GUARDS ? [guard, specialize(guard), compile(guard)] : [guard];
    for (const form of forms) exercise(form, value);
  }
}

export function runOtherConverters(): void {
  const parts = [toInteger, toText, toBoolean, pipe(trimmed, minLength(1))];
  for (let index = 0; index < CROWD_SIZE; index++) {
    const [guard, value] = shapeAt(index);
    const part = parts[index % parts.length]!;
    const converter = toObjectOf({
      [`a${index}`]: part,
      [`b${index}`]: toOptional(toArrayOf(part)),
      [`c${index}`]: withDefault(part, 1),
      [`d${index}`]: guard,
    });
    const input = { [`a${index}`]: '1', [`b${index}`]: ['1'], [`d${index}`]: value };
    const hot =
      index < HOT_GUARDS ? [specializeConverter(converter), compileConverter(converter)] : [];
    for (const form of [converter, ...hot]) exercise((one) => tryConvert(one, form).ok, input);
  }
}
