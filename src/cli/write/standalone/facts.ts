// What is known of a guard before it runs, which spares a check or puts one first.
import { reachedFrom } from '../../collections.js';
import { partsOf, type Definition, type Expression } from '../../model.js';
import type { Composer } from '../../vocabulary.js';
import { PASSING_ON } from '../layout.js';

export type Call = Extract<Expression, { kind: 'call' }>;

export const isCallOf = (expression: Expression, ...names: Composer[]): expression is Call =>
  expression.kind === 'call' && names.includes(expression.name);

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
