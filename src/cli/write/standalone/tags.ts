// Finds the key by which a union can go straight to the members that may pass.
import { groupBy } from '../../collections.js';
import type { Definition, Expression, Shape } from '../../model.js';
import { valueText } from '../text.js';
import { isCallOf, type Call } from './facts.js';

/** A key that takes more values is no tag, or each use of a large union would list them again. */
const MOST_VALUES = 24;

/** In a large output, skipping so few members is not worth the compiler's memory for a `switch`. */
const FEW_MEMBERS = 8;

/** For each key that must hold a literal, the source of the values that it takes. */
type Tags = Map<string, string[]>;

function literalsOf(guard: Expression): string[] {
  if (guard.kind === 'reference') return literalsOf(guard.to.body);
  const values = isCallOf(guard, 'literal') ? guard.args : [];
  return values.flatMap((one) => (one.kind === 'value' ? valueText(one.value) : []));
}

const known = new WeakMap<Definition, Tags>();

function tagsOf(guard: Expression): Tags {
  if (guard.kind === 'reference') {
    if (!known.has(guard.to)) known.set(guard.to, tagsOf(guard.to.body));
    return known.get(guard.to)!;
  }
  const tags: Tags = new Map();
  const add = (key: string, values: string[]): void => {
    if (values.length && values.length <= MOST_VALUES) tags.set(key, values);
  };
  if (isCallOf(guard, 'objectOf', 'strictObjectOf')) {
    const { keys, args } = guard.args[0] as Shape;
    for (const [at, key] of keys.entries())
      if (key.kind === 'value') add(String(key.value), literalsOf(args[at]!));
  } else if (isCallOf(guard, 'isUnion')) {
    const all = guard.args.map(tagsOf);
    for (const key of all[0]!.keys())
      if (all.every((one) => one.has(key)))
        add(key, [...new Set(all.flatMap((one) => one.get(key)!))]);
  } else if (isCallOf(guard, 'named', 'refine', 'isIntersection')) {
    for (const part of guard.args) for (const [key, values] of tagsOf(part)) add(key, values);
  }
  return tags;
}

export interface Choice {
  readonly key: string;
  /** The members that have the key as a tag. */
  readonly members: ReadonlySet<Expression>;
  /** Those members, by the source of each value. */
  readonly byValue: Map<string, { member: Expression }[]>;
}

/** The best tag leaves the fewest members to try in the worst case, as in `planUnion`. */
export function choiceIn(union: Call, isLarge: boolean): Choice | undefined {
  const all = union.args.flatMap((member) =>
    [...tagsOf(member)].flatMap(([key, values]) => values.map((value) => ({ member, key, value }))),
  );
  let best: Choice | undefined;
  let mostSkipped = isLarge ? FEW_MEMBERS : 0;
  for (const [key, uses] of groupBy(all, (use) => use.key)) {
    const members = new Set(uses.map(({ member }) => member));
    const byValue = groupBy(uses, ({ value }) => value);
    const skipped = members.size - Math.max(...[...byValue.values()].map(({ length }) => length));
    if (skipped > mostSkipped) [best, mostSkipped] = [{ key, members, byValue }, skipped];
  }
  return best;
}
