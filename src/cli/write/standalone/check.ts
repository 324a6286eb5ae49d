// Turns the model's calls of composers into the conditions that they stand for.
import { isIdentifier } from '../../../core/internal/source-text.js';
import { name, type Expression, type Key } from '../../model.js';
import type { Helper } from '../../vocabulary.js';
import { bracketed, valueText } from '../text.js';
import type { Context } from './context.js';
import { isCallOf, mayTakeUndefined, type Call } from './facts.js';
import { PREDICATES } from './predicates.js';
import { allOf, anyOf, arrow, isConstant, textOf, unless, type Term } from './terms.js';

/** Up to this many values, comparing beats hashing. */
const FEW_VALUES = 8;

/** The compiler narrows a name or a path by each test of it, and may then refuse the next test. */
const unnarrowed = (v: string): string => (v.endsWith(' as any)') ? v : `(${v} as any)`);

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
    case 'parameter':
      return context.parameter(expression.name);
    case 'reference': {
      const { name, isCycle } = context.refer(expression.to);
      if (!isCycle) return name;
    }
  }
  return functionOf(checkOf(expression, 'v', context));
}

const operandsOf = (args: readonly Expression[], context: Context): string[] =>
  args.map((arg) => operandOf(arg, context));

const functionOf = (body: Term): string => arrow(isConstant(body) ? '()' : '(v)', body);

function oneOf(values: readonly Expression[], v: string, context: Context): Term {
  const texts = operandsOf(values, context);
  return texts.length > FEW_VALUES
    ? `${context.setOf(texts)}.has(${v})`
    : anyOf(texts.map((text) => `${v} === ${text}`));
}

function fieldCheck(key: Key, guard: Expression, v: string, context: Context): Term {
  const name = key.kind === 'value' ? String(key.value) : undefined;
  const keyText = operandOf(key, context);
  const item = name !== undefined && isIdentifier(name) ? `${v}.${name}` : `${v}[${keyText}]`;
  const isThere = (): string => context.call('hasKey', v, keyText);
  // Every object gives a value for a key such as `toString`.
  const isLent = name !== undefined && name in Object.prototype;
  if (isCallOf(guard, 'optional', 'exactOptional')) {
    const check = checkOf(guard, item, context);
    return isLent || guard.name === 'exactOptional' ? unless(() => `!${isThere()}`, check) : check;
  }
  const presence = isLent || mayTakeUndefined(guard) ? [isThere()] : [];
  return allOf([...presence, checkOf(guard, item, context)]);
}

function objectCheck(object: Call, v: string, context: Context): Term {
  const [shape, rest] = object.args as [Extract<Expression, { kind: 'shape' }>, Expression?];
  const fields = shape.keys.map((key, at) => ({ key, guard: shape.args[at]! }));
  // With its tags first, a member that a union tries in vain costs one comparison.
  if (context.alternatives.has(object))
    fields.sort((a, b) => +isCallOf(b.guard, 'literal') - +isCallOf(a.guard, 'literal'));
  const terms = [
    context.call('fitsObject', v),
    ...fields.map(({ key, guard }) => fieldCheck(key, guard, v, context)),
  ];
  if (!rest && object.name === 'objectOf') return allOf(terms);
  const names = shape.keys.filter(({ kind }) => kind === 'value');
  const declared = functionOf(oneOf(names, 'v', context));
  const others = operandsOf(rest ? [rest] : [], context);
  return allOf([...terms, context.call('fitsOtherKeys', v, declared, ...others)]);
}

function tupleCheck([list, rest]: readonly Expression[], v: string, context: Context): Term {
  const items = argsOf(list!);
  const least = items.filter((item) => !isCallOf(item, 'optional', 'exactOptional')).length;
  const checks = items.map((item, at) => {
    const check = checkOf(item, `${v}[${at}]`, context);
    return isCallOf(item, 'exactOptional') ? unless(() => `${v}.length <= ${at}`, check) : check;
  });
  const count = String(items.length);
  const isRestChecked = rest && !(rest.kind === 'name' && rest.name === 'isUnknown');
  return allOf([
    context.call('fitsTuple', v, String(least), ...(rest ? [] : [count])),
    ...checks,
    isRestChecked ? context.call('fitsArray', v, operandOf(rest, context), count) : 'true',
  ]);
}

/** The values that a rule can be asked about. */
function domainOf(rule: Expression, v: string): Term {
  switch ('name' in rule && rule.name) {
    case 'matches':
      return `typeof ${v} === 'string'`;
    case 'uniqueItems':
      return `Array.isArray(${v})`;
    case 'minLength':
    case 'maxLength':
      return `typeof ${v}?.length === 'number'`;
    case 'atLeast':
    case 'atMost':
    case 'greaterThan':
    case 'lessThan':
    case 'multipleOf':
      return anyOf([`typeof ${v} === 'number'`, `typeof ${v} === 'bigint'`]);
    default:
      return 'true';
  }
}

/** A rule comes after the guard of a type that it fits, unless that type is unchecked or has no values. */
function refinedCheck([guard, ...rules]: readonly Expression[], v: string, context: Context): Term {
  const base = checkOf(guard!, v, context);
  if (base === 'false') return base;
  const bases = base === 'true' ? rules.map((rule) => domainOf(rule, unnarrowed(v))) : [base];
  return allOf([...bases, ...rules.map((rule) => checkOf(rule, v, context))]);
}

function callCheck(call: Call, v: string, context: Context): Term {
  const { args } = call;
  const first = args[0]!;
  const inner = (): Term => checkOf(first, v, context);
  const operand = (): string => operandOf(first, context);
  switch (call.name) {
    case 'objectOf':
    case 'strictObjectOf':
      return objectCheck(call, v, context);
    case 'tupleOf':
      return tupleCheck(args, v, context);
    case 'arrayOf':
      return context.call('fitsArray', v, operand());
    case 'setOf':
      return context.call('fitsSet', v, operand());
    case 'mapOf':
      return context.call('fitsMap', v, ...operandsOf(args, context));
    case 'recordOf':
      return context.call('fitsRecord', v, ...operandsOf(args, context));
    case 'hasKey': {
      const guard = args[1] ?? name('isUnknown');
      const key = first as Key;
      // Here an optional guard excuses `undefined`, but not a missing key.
      const presence = isCallOf(guard, 'optional', 'exactOptional')
        ? context.call('hasKey', v, operand())
        : 'true';
      return allOf([`Object(${v}) === ${v}`, presence, fieldCheck(key, guard, v, context)]);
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
      return `!(${textOf(inner())})`;
    case 'isUnion':
      return anyOf(args.map((arg) => checkOf(arg, v, context)));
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

function helperCheck(helper: Helper, args: string[], v: string, context: Context): Term {
  switch (helper) {
    case 'endingWith':
      return context.call('fitsEnding', v, ...args);
    case 'entriesMatching':
      return context.call('fitsMatchingKeys', v, ...args);
    case 'madeOfFlags':
      return context.call('fitsFlags', v, ...args);
    // Its first argument is a name for messages.
    case 'lookedUpClass':
      return context.call('fitsClass', v, ...args.slice(1));
  }
}

/** The condition under which the value that `v` reads passes a guard. */
export function checkOf(guard: Expression, v: string, context: Context): Term {
  switch (guard.kind) {
    case 'name':
      return PREDICATES[guard.name](v, context);
    case 'call':
      return callCheck(guard, v, context);
    case 'helper':
      return helperCheck(guard.name, operandsOf(guard.args, context), v, context);
    case 'parameter':
      return `${context.parameter(guard.name)}(${v})`;
    case 'reference': {
      const { name, isCycle } = context.refer(guard.to);
      return isCycle ? context.call('follow', v, name) : `${name}(${v})`;
    }
    default:
      throw new Error(`A ${guard.kind} is no guard`);
  }
}
