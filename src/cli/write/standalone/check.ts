// Turns the model's calls of composers into the conditions that they stand for.
import { call, name, type Expression, type Key, type Shape } from '../../model.js';
import type { Helper } from '../../vocabulary.js';
import { bracketed, valueText } from '../text.js';
import { calling, hinted, type Context } from './context.js';
import { isCallOf, mayTakeUndefined, wordsFor, type Call } from './facts.js';
import { PREDICATES } from './predicates.js';
import { itemLoop, keyLoop, tagSwitch } from './statements.js';
import { choiceIn, type Choice } from './tags.js';
import {
  allOf,
  anyOf,
  callbackOf,
  memberOf,
  negated,
  unless,
  unnarrowed,
  type Body,
  type Term,
} from './terms.js';

/** Up to this many values, comparing beats hashing. */
const FEW_VALUES = 24;

const argsOf = (expression: Expression): readonly Expression[] =>
  'args' in expression ? expression.args : [];

/** An argument as source: a constant or a class as it is, and a guard as a function. */
function operandOf(expression: Expression, context: Context): string {
  switch (expression.kind) {
    case 'value':
      return valueText(expression.value);
    case 'class':
    case 'symbol':
      return context.names.of(expression.origin, 'value');
    case 'lookUp':
      return context.names.lookUp(expression.origin);
    case 'list':
      return bracketed('[', operandsOf(expression.args, context), ']', 1);
    case 'name':
    case 'call':
    case 'helper':
    case 'shape':
    case 'parameter':
    case 'reference':
      return callbackOf(checkOf(expression, 'v', context));
  }
}

const operandsOf = (args: readonly Expression[], context: Context): string[] =>
  args.map((arg) => operandOf(arg, context));

/** A check that is written apart from its user, as a function named after what it takes. */
const apart = (guard: Expression, v: string, context: Context): Term =>
  calling(`is${wordsFor(guard) ?? context.hint}`, bodyOf(guard, context), v, context);

/**
 * The check of a key's value or of an item. One that looks at it twice gets a function, so that it
 * is read once. That is not done on the way to a cycle, where each call lowers the depth that fits.
 */
function partCheck(guard: Expression, v: string, context: Context): Term {
  if (isCallOf(guard, 'exactOptional')) return partCheck(guard.args[0]!, v, context);
  const looksOnce =
    guard.kind !== 'call' ||
    isCallOf(guard, 'mapOf', 'setOf', 'instanceOf') ||
    (guard.name === 'literal' && guard.args.length === 1);
  return (looksOnce || context.leadsToCycle(guard) ? checkOf : apart)(guard, v, context);
}

const itemCheck = (guard: Expression, v: string, context: Context): Term =>
  partCheck(guard, v, hinted(context, `${context.hint}Item`));

/** The keys that a loop lists are strings already. */
const keyCheck = (guard: Expression, context: Context): Term =>
  guard.kind === 'name' && guard.name === 'isString'
    ? 'true'
    : partCheck(guard, 'key', hinted(context, `${context.hint}Key`));

function oneOf(values: readonly Expression[], v: string, context: Context): Term {
  const texts = operandsOf(values, context);
  return texts.length > FEW_VALUES
    ? `${context.setOf(texts)}.has(${v})`
    : anyOf(texts.map((text) => `${v} === ${text}`));
}

function fieldCheck(key: Key, guard: Expression, v: string, context: Context): Term {
  const name = key.kind === 'value' ? String(key.value) : undefined;
  const keyText = operandOf(key, context);
  const item = name === undefined ? `${v}[${keyText}]` : memberOf(v, name);
  const check = partCheck(guard, item, hinted(context, name ?? keyText));
  // Every object gives a value for a key such as `toString`.
  const isLent = name !== undefined && name in Object.prototype;
  const isThere = (): Term =>
    isLent
      ? context.call('hasKey', v, keyText)
      : anyOf([`${item} !== undefined`, `${keyText} in ${v}`]);
  if (isCallOf(guard, 'optional', 'exactOptional')) {
    const mayBeMissing = isLent || guard.name === 'exactOptional';
    return mayBeMissing ? unless(() => negated(isThere()), check) : check;
  }
  const presence = isLent || mayTakeUndefined(guard) ? [isThere()] : [];
  return allOf([...presence, check]);
}

/** Spelt out, since V8 inlines only so many calls. For a path, the call spares two reads. */
const objectTest = (v: string, context: Context): Term =>
  v === 'v' && !context.isLarge
    ? "typeof v === 'object' && v !== null && !Array.isArray(v)"
    : context.call('fitsObject', v);

function objectCheck(object: Call, v: string, context: Context): Term {
  const [shape, rest] = object.args as [Shape, Expression?];
  const fields = shape.keys.map((key, at) => ({ key, guard: shape.args[at]! }));
  // With its tags first, a member that a union tries in vain costs one comparison.
  if (context.alternatives.has(object))
    fields.sort((a, b) => +isCallOf(b.guard, 'literal') - +isCallOf(a.guard, 'literal'));
  const terms = [
    objectTest(v, context),
    ...fields.map(({ key, guard }) => fieldCheck(key, guard, v, context)),
  ];
  if (!rest && object.name === 'objectOf') return allOf(terms);
  const names = shape.keys.filter(({ kind }) => kind === 'value');
  const other = rest ? itemCheck(rest, 'v[key]', context) : 'false';
  const check = unless(() => oneOf(names, 'key', context), other);
  // A typed array is refused without listing its keys.
  const loop = keyLoop('!ArrayBuffer.isView(v)', check);
  return allOf([...terms, calling(`fits${context.hint}Keys`, loop, v, context)]);
}

function tupleCheck([list, rest]: readonly Expression[], v: string, context: Context): Term {
  const items = argsOf(list!);
  const least = items.filter((item) => !isCallOf(item, 'optional', 'exactOptional')).length;
  const checks = items.map((item, at) => {
    const check = itemCheck(item, `${v}[${at}]`, context);
    return isCallOf(item, 'exactOptional') ? unless(() => `${v}.length <= ${at}`, check) : check;
  });
  const bounds = [
    least ? `${v}.length >= ${least}` : 'true',
    rest ? 'true' : `${v}.length <= ${items.length}`,
  ];
  const loop = rest ? itemLoop('true', itemCheck(rest, 'v[at]', context), items.length) : 'true';
  return allOf([
    `Array.isArray(${v})`,
    ...(!rest && least === items.length ? [`${v}.length === ${least}`] : bounds),
    ...checks,
    calling(`fits${context.hint}Rest`, loop, v, context),
  ]);
}

/** The members that have a tag come first, as in the library. */
function unionCheck(union: Call, v: string, context: Context): Term {
  const tagged = choiceIn(union, context.isLarge)?.members;
  const others = union.args.filter((member) => !tagged?.has(member));
  return anyOf([
    tagged ? apart(call('isUnion', ...tagged), v, context) : 'false',
    ...others.map((member) => checkOf(member, v, context)),
  ]);
}

/** A `switch` over the tag, or a table where there are many values. */
function taggedBody({ key, byValue }: Choice, context: Context): Body {
  // V8 pools what it learns of one key of one variable, so each member gets a function.
  const checks = new Map<Expression, Term>();
  const cases = [...byValue].map(([value, uses]): [string, Term] => {
    for (const { member } of uses.filter((use) => !checks.has(use.member))) {
      const own = hinted(context, `${value} ${context.hint}`);
      checks.set(member, (member.kind === 'call' ? apart : checkOf)(member, 'v', own));
    }
    return [value, anyOf(uses.map(({ member }) => checks.get(member)!))];
  });
  const [entry, tag] = [objectTest('v', context), memberOf('v', key)];
  if (cases.length <= FEW_VALUES) return tagSwitch(entry, tag, cases);
  const rows = cases.map(([value, check]) => `[${value}, ${callbackOf(check)}]`);
  const table = `/* @__PURE__ */ new Map<unknown, (v: any) => boolean>(${bracketed('[', rows, ']', 0)})`;
  return allOf([entry, `!!${context.declare(`membersOf${context.hint}`, table)}.get(${tag})?.(v)`]);
}

/** The values that a rule can be asked about. */
function domainOf(rule: Expression, v: string): Term {
  if (isCallOf(rule, 'matches')) return `typeof ${v} === 'string'`;
  if (isCallOf(rule, 'minLength', 'maxLength')) return `typeof ${v}?.length === 'number'`;
  if (isCallOf(rule, 'atLeast', 'atMost', 'greaterThan', 'lessThan', 'multipleOf'))
    return anyOf([`typeof ${v} === 'number'`, `typeof ${v} === 'bigint'`]);
  return rule.kind === 'name' && /uniqueItems/i.test(rule.name) ? `Array.isArray(${v})` : 'true';
}

/** A rule comes after the guard of a type that it fits, unless that type is unchecked or has no values. */
function refinedCheck([guard, ...rules]: readonly Expression[], v: string, context: Context): Term {
  const base = checkOf(guard!, v, context);
  if (base === 'false') return base;
  const bases = base === 'true' ? rules.map((rule) => domainOf(rule, unnarrowed(v))) : [base];
  return allOf([...bases, ...rules.map((rule) => checkOf(rule, v, context))]);
}

function callCheck(guard: Call, v: string, context: Context): Term {
  const { args } = guard;
  const first = args[0]!;
  const inner = (): Term => checkOf(first, v, context);
  const operand = (): string => operandOf(first, context);
  switch (guard.name) {
    case 'objectOf':
    case 'strictObjectOf':
      return objectCheck(guard, v, context);
    case 'tupleOf':
      return tupleCheck(args, v, context);
    case 'arrayOf':
    case 'recordOf':
      return apart(guard, v, context);
    case 'setOf':
      return context.call('fitsSet', v, operand());
    case 'mapOf':
      return context.call('fitsMap', v, ...operandsOf(args, context));
    case 'hasKey': {
      const field = args[1] ?? name('isUnknown');
      const key = first as Key;
      // Here an optional guard excuses `undefined`, but not a missing key.
      const presence = isCallOf(field, 'optional', 'exactOptional')
        ? context.call('hasKey', v, operand())
        : 'true';
      return allOf([`Object(${v}) === ${v}`, presence, fieldCheck(key, field, v, context)]);
    }
    case 'instanceOf':
      return first.kind === 'class' ? `${unnarrowed(v)} instanceof ${operand()}` : inner();
    case 'literal':
      return oneOf(args, v, context);

    case 'named':
    case 'described':
    case 'exactOptional':
      return inner();
    case 'optional':
      return unless(() => `${v} === undefined`, inner());
    case 'nullable':
      return unless(() => `${v} === null`, inner());
    case 'nonNullable':
      return allOf([PREDICATES.isNotNullish(v, context), inner()]);
    case 'not':
      return negated(inner());
    case 'isUnion':
      return unionCheck(guard, v, context);
    case 'isIntersection':
      return allOf(args.map((arg, at) => checkOf(arg, at ? unnarrowed(v) : v, context)));
    case 'refine':
      return refinedCheck(args, v, context);

    case 'atLeast':
      return `${v} >= ${operand()}`;
    case 'atMost':
      return `${v} <= ${operand()}`;
    case 'greaterThan':
      return `${v} > ${operand()}`;
    case 'lessThan':
      return `${v} < ${operand()}`;
    case 'multipleOf':
      return context.call('fitsStep', v, operand());
    case 'minLength':
      return `${v}.length >= ${operand()}`;
    case 'maxLength':
      return `${v}.length <= ${operand()}`;
    case 'minSize':
      return `${context.call('sizeOf', v)} >= ${operand()}`;
    case 'maxSize':
      return `${context.call('sizeOf', v)} <= ${operand()}`;
    case 'matches':
      return `${operand()}.test(${v})`;
  }
}

function helperCheck(
  helper: Helper,
  args: readonly Expression[],
  v: string,
  context: Context,
): Term {
  switch (helper) {
    case 'endingWith':
      return context.call('fitsEnding', v, ...operandsOf(args, context));
    case 'entriesMatching': {
      const item = itemCheck(args[1]!, 'v[key]', context);
      const check = unless(() => negated(keyCheck(args[0]!, context)), item);
      return calling(`fits${context.hint}Keys`, keyLoop('true', check), v, context);
    }
    case 'madeOfFlags':
      return context.call('fitsFlags', v, ...operandsOf(args, context));
    // Its first argument is a name for messages.
    case 'lookedUpClass':
      return context.call('fitsClass', v, ...operandsOf(args.slice(1), context));
  }
}

/** The condition under which the value that `v` reads passes a guard. */
function checkOf(guard: Expression, v: string, context: Context): Term {
  switch (guard.kind) {
    case 'name':
      return PREDICATES[guard.name](v, context);
    case 'call':
      return callCheck(guard, v, context);
    case 'helper':
      return helperCheck(guard.name, guard.args, v, context);
    case 'parameter':
      return `${context.parameter(guard.name)}(${v})`;
    case 'reference': {
      const { name, isCycle } = context.refer(guard.to);
      return isCycle ? context.call('follow', v, name) : `${name}(${v})`;
    }
    case 'list':
    case 'shape':
    case 'value':
    case 'class':
    case 'lookUp':
    case 'symbol':
      throw new Error(`A ${guard.kind} is no guard`);
  }
}

/** The inside of a guard's function, whose parameter is `v`. */
export function bodyOf(guard: Expression, context: Context): Body {
  const [first, second] = argsOf(guard);
  if (isCallOf(guard, 'arrayOf'))
    return itemLoop('Array.isArray(v)', itemCheck(first!, 'v[at]', context));
  if (isCallOf(guard, 'recordOf')) {
    const check = allOf([keyCheck(first!, context), itemCheck(second!, 'v[key]', context)]);
    return keyLoop(context.call('fitsRecord', 'v'), check);
  }
  const choice = isCallOf(guard, 'isUnion') ? choiceIn(guard, context.isLarge) : undefined;
  return choice?.members.size === new Set(argsOf(guard)).size
    ? taggedBody(choice, context)
    : checkOf(guard, 'v', context);
}
