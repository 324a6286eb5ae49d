import { reachedFrom, usersAmong } from '../collections.js';
import {
  call,
  partsOf,
  referencesOf,
  value,
  type Definition,
  type Exported,
  type Expression,
} from '../model.js';
import type { Composer } from '../vocabulary.js';
import { joinTwins } from './twins.js';

/** An unnamed type of up to this many parts is repeated where it is used. */
const SMALL = 6;

/** Beyond this many constants, an output is written for the compiler's sake. */
const LARGE_OUTPUT = 5000;

/** Which definitions get a constant, and where. */
export interface Layout {
  /** At the top level, each after those it uses, as far as cycles allow. */
  readonly shared: readonly Definition[];
  /** For a generic: those that depend on its parameters, itself among them only if it recurs. */
  readonly locals: ReadonlyMap<Exported, readonly Definition[]>;
  readonly isLarge: boolean;
}

/** Children first. A stack stands in for recursion, since a chain of types can be long. */
function postOrder(
  roots: readonly Definition[],
  next: (one: Definition) => Definition[],
): Definition[] {
  const seen = new Set<Definition>();
  const order: Definition[] = [];
  const stack: [Definition | undefined, Definition[]][] = [[undefined, [...roots].reverse()]];
  while (stack.length) {
    const [current, todo] = stack[stack.length - 1]!;
    const child = todo.pop();
    if (!child) {
      stack.pop();
      if (current) order.push(current);
    } else if (!seen.has(child)) {
      seen.add(child);
      stack.push([child, next(child).reverse()]);
    }
  }
  return order;
}

const used = ({ body }: Definition): Definition[] => referencesOf(body);

/** The composers that hand their value on to their arguments. */
export const PASSING_ON: ReadonlySet<Composer> = new Set([
  'isUnion',
  'isIntersection',
  'nullable',
  'nonNullable',
  'refine',
  'described',
]);

const SHAPES: ReadonlySet<Composer> = new Set(['objectOf', 'strictObjectOf']);

function isShape(expression: Expression): boolean {
  if (expression.kind !== 'call') return false;
  return expression.name === 'described'
    ? isShape(expression.args[0]!)
    : SHAPES.has(expression.name);
}

/** The references that see the very same value. A union can dispatch on these only if none is lazy. */
function immediate(expression: Expression): Definition[] {
  if (expression.kind === 'reference') return [expression.to];
  const isThrough = expression.kind === 'call' && PASSING_ON.has(expression.name);
  return isThrough ? expression.args.flatMap(immediate) : [];
}

/** Writes unnamed types in place where they are used once, or are small. */
function inlineUnnamed(all: readonly Definition[], kept: ReadonlySet<Definition>): void {
  const uses = new Map<Definition, number>();
  for (const target of all.flatMap(used)) uses.set(target, (uses.get(target) ?? 0) + 1);
  const inlined = new Set<Definition>();
  const rewrite = (expression: Expression): Expression =>
    expression.kind === 'reference' && inlined.has(expression.to)
      ? expression.to.body
      : 'args' in expression
        ? { ...expression, args: expression.args.map(rewrite) }
        : expression;
  // What closes a cycle comes later in this order than its use, and so stays a reference.
  const done = new Set<Definition>();
  const closing = new Set<Definition>();
  for (const definition of all) {
    for (const target of used(definition)) if (!done.has(target)) closing.add(target);
    done.add(definition);
    definition.body = rewrite(definition.body);
    const isWorthAName = definition.name && definition.body.kind !== 'name';
    if (isWorthAName || kept.has(definition) || closing.has(definition)) continue;
    if (uses.get(definition) === 1 || partsOf(definition.body).length <= SMALL)
      inlined.add(definition);
  }
}

/** The definitions that reach a type parameter or a generic. */
function dependents(all: readonly Definition[], generics: readonly Exported[]): Set<Definition> {
  const direct = all.filter(({ body }) => partsOf(body).some(({ kind }) => kind === 'parameter'));
  const roots = [...direct, ...generics.map(({ definition }) => definition)];
  return reachedFrom(roots, usersAmong(all, used));
}

export function layOut(guards: readonly Exported[]): Layout {
  const roots = guards.flatMap(({ parameters, definition }) => [
    ...parameters.flatMap(({ fallback }) => (fallback ? referencesOf(fallback) : [])),
    definition,
  ]);
  inlineUnnamed(postOrder(roots, used), new Set(roots));
  const all = postOrder(postOrder(roots, used), ({ body }) => immediate(body));
  for (const definition of all) {
    const { name, body } = definition;
    // A name on a union would hide its members from a union around it.
    if (name && isShape(body)) definition.body = call('named', body, value(name));
  }

  const generics = guards.filter(({ isGeneric }) => isGeneric);
  const local = dependents(all, generics);
  const shared = all.filter((one) => !local.has(one));
  const isLarge = shared.length > LARGE_OUTPUT;
  if (isLarge) joinTwins(shared);
  const needed = reachedFrom(roots, used);
  return {
    isLarge,
    shared: shared.filter((one) => needed.has(one)),
    locals: new Map(
      generics.map((generic) => {
        const reached = reachedFrom([generic.definition], (one) =>
          used(one).filter((next) => local.has(next)),
        );
        const isUsed = [...reached].some((one) => used(one).includes(generic.definition));
        return [
          generic,
          all.filter((one) => reached.has(one) && (isUsed || one !== generic.definition)),
        ];
      }),
    ),
  };
}
