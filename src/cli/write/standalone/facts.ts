// What is known of a guard before it runs, which spares a check or puts one first.
import { reachedFrom } from '../../collections.js';
import { inPascalCase, partsOf, type Definition, type Expression } from '../../model.js';
import type { Composer } from '../../vocabulary.js';
import { PASSING_ON } from '../layout.js';

export type Call = Extract<Expression, { kind: 'call' }>;

export const isCallOf = <N extends Composer>(
  expression: Expression,
  ...names: N[]
): expression is Call & { name: N } =>
  expression.kind === 'call' && names.includes(expression.name as N);

const isWrapper = (expression: Expression): expression is Call =>
  expression.kind === 'call' && (PASSING_ON.has(expression.name) || expression.name === 'named');

/** The guards at the end of all that hands a value on as it is. */
function endsOf(expression: Expression): Expression[] {
  const next = (one: Expression): readonly Expression[] =>
    one.kind === 'reference' ? [one.to.body] : isWrapper(one) ? one.args : [];
  return [...reachedFrom([expression], next)].filter(
    (one) => one.kind !== 'reference' && !isWrapper(one),
  );
}

const known = new WeakMap<Definition, boolean>();

/** Where it cannot, reading a key also shows whether the key is there. */
export function mayTakeUndefined(guard: Expression): boolean {
  if (guard.kind === 'parameter') return true;
  if (guard.kind === 'name') return guard.name === 'isUnknown' || guard.name === 'isUndefined';
  if (guard.kind !== 'reference') return isWrapper(guard) && guard.args.some(mayTakeUndefined);
  if (!known.has(guard.to)) known.set(guard.to, mayTakeUndefined(guard.to.body));
  return known.get(guard.to)!;
}

/** How the name of a composer's check is made from that of its last argument. */
const WORDINGS: Partial<Record<Composer, (inner: string) => string>> = {
  optional: (inner) => `Optional${inner}`,
  nullable: (inner) => `${inner}OrNull`,
  arrayOf: (inner) => `${inner}Array`,
  recordOf: (inner) => `${inner}Record`,
};

/** A name that says what a guard takes, such as `OptionalUserArray`, if it has one. */
export function wordsFor(guard: Expression): string | undefined {
  if (guard.kind === 'name') return guard.name.slice('is'.length);
  if (guard.kind === 'parameter') return guard.name;
  if (guard.kind === 'reference') return guard.to.name && inPascalCase(guard.to.name);
  if (guard.kind !== 'call') return undefined;
  const inner = WORDINGS[guard.name] && wordsFor(guard.args[guard.args.length - 1]!);
  // V8 stores integers and fractions in different arrays, and a loop that has met both is slower.
  if (guard.name === 'arrayOf' && inner === 'Number') return undefined;
  return inner && WORDINGS[guard.name]!(inner);
}

/** The object guards that stand beside another in some union. */
export function alternativesIn(definitions: readonly Definition[]): Set<Expression> {
  const unions = definitions
    .flatMap(({ body }) => partsOf(body))
    .filter((part) => isCallOf(part, 'isUnion'));
  const alternatives = new Set<Expression>();
  for (const union of unions) {
    const shapes = endsOf(union).filter((end) => isCallOf(end, 'objectOf', 'strictObjectOf'));
    if (shapes.length > 1) for (const shape of shapes) alternatives.add(shape);
  }
  return alternatives;
}
