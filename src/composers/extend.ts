import type { Guard } from '../core/guard.js';
import { isConverter, type Part } from '../core/internal/converter-node.js';
import { need, needGuard } from '../core/internal/misuse.js';
import type {
  ConverterOutline,
  Derivable,
  Derived,
  EncodedOf,
  KeysRefinedBy,
  Rebuilt,
} from './derived.js';
import { derive } from './internal/derive.js';
import { fieldsOf, withFields, type ObjectPart } from './internal/fields.js';
import type { DeclaredKeys, Hint, ObjectOf, RefinedKeys, ShapeArgument } from './shape.js';

type Joined<T, U> = Omit<DeclaredKeys<T>, keyof DeclaredKeys<U>> & DeclaredKeys<U>;

/** The keys of `T` and of `U`, where those of `U` win. */
export type Extended<T, U> = T extends unknown
  ? U extends unknown
    ? string extends keyof T | keyof U
      ? Derived<string extends keyof T ? T : U, Joined<T, U>>
      : // `Flat` would nest each step of a chain deeper, and the compiler follows only so far.
        { [K in keyof Joined<T, U>]: Joined<T, U>[K] }
    : never
  : never;

/** The rules of `G` were written for a `T`, so `U` may only narrow its keys. */
type SuitsRules<G, T, U> = '~rules' extends keyof G
  ? Extended<T, U> extends T
    ? unknown
    : Hint<'the rules about this object need each repeated key to keep its type'>
  : unknown;

type Sides = 'input' | 'output' | 'encoded';

/** What the converter `C` reads, gives or is encoded as. */
type TypeAt<C extends ConverterOutline<unknown>, Side extends Sides> = Side extends 'encoded'
  ? EncodedOf<C>
  : C['~types'][Side];

/** A shape of guards for one side of the parts `S`. */
type AsGuards<S, Side extends Sides> = {
  [K in keyof S]: S[K] extends ConverterOutline<unknown>
    ? Guard<TypeAt<S[K], Side>> &
        ([Side, undefined] extends ['input' | 'encoded', TypeAt<S[K], Side>]
          ? { '~optional': true }
          : Pick<S[K], keyof S[K] & '~optional'>)
    : S[K];
};

/** One side of `More`, which is a shape, a guard or a converter. */
type SideOf<More, Side extends Sides> =
  More extends ConverterOutline<unknown>
    ? TypeAt<More, Side>
    : More extends Guard<infer T>
      ? T
      : ObjectOf<AsGuards<More, Side>>;

/** `base`, which says what becomes of other keys, unless it ignores them and `added` does not. */
function withOtherKeys(base: ObjectPart, added: ObjectPart): ObjectPart {
  if (base.kind === 'object') {
    need(added.kind === 'object', 'extend', 'a converter to add a converter to');
    return { ...base, rest: base.rest ?? added.rest };
  }
  if (added.kind === 'toObjectOf') return base.unknownKeys === 'strip' ? added : base;
  need(!added.rest, 'extend', 'a guard that ignores other keys, to add to a converter');
  return base;
}

/**
 * An object guard or converter with more keys, from a shape or from another of its kind. A repeated
 * key takes the new guard. Other keys follow the first, or the second if the first ignores them.
 * Rules about the whole object are kept, and each member of a union is extended.
 *
 * @example
 * extend(objectOf({ id: isNumber }), { name: isString })({ id: 1 }); // => false
 */
export function extend<T extends object, U extends object, G = Guard<T>, More = Guard<U>>(
  guard: Guard<T> & G,
  more: Guard<U> & More & SuitsRules<G, T, U>,
): Rebuilt<
  '~rules' extends keyof More ? More : G,
  T,
  Extended<T, U>,
  Exclude<KeysRefinedBy<G, T>, keyof DeclaredKeys<U>> | KeysRefinedBy<More, U>,
  never
>;
export function extend<
  T extends object,
  Input,
  More extends Derivable<object> | { readonly [key: string | symbol]: Derivable<unknown> },
  Written = unknown,
>(
  converter: ConverterOutline<T, Input, Written>,
  more: More,
): Rebuilt<
  ConverterOutline<T, Input, Written>,
  T,
  Extended<T, SideOf<More, 'output'>>,
  never,
  Extended<Input, SideOf<More, 'input'>>,
  Extended<EncodedOf<ConverterOutline<T, Input, Written>>, SideOf<More, 'encoded'>>
>;
export function extend<T extends object, S extends ShapeArgument, G = Guard<T>>(
  guard: Guard<T> & G,
  more: S & SuitsRules<G, T, ObjectOf<S>>,
): Rebuilt<
  G,
  T,
  Extended<T, ObjectOf<S>>,
  Exclude<KeysRefinedBy<G, T>, keyof S> | RefinedKeys<S>,
  never
>;
export function extend(source: unknown, more: object): unknown {
  const where = 'extend';
  const isShape = typeof more !== 'function' && !isConverter(more);
  if (!isConverter(source)) needGuard(source, where);
  need(!isShape || (more && !(more instanceof Function)), where, 'a shape');
  // The shape is read now, also where `lazy` puts off the rest.
  const shape: [string | symbol, Part][] = isShape
    ? Reflect.ownKeys(more).map((key) => [key, Reflect.get(more, key) as Part])
    : [];

  function edit(base: ObjectPart): Part {
    if (isShape) return withFields(base, [...fieldsOf(base), ...shape], where);
    return derive(more, {
      where,
      keepsRules: true,
      edit: (added) =>
        withFields(withOtherKeys(base, added), [...fieldsOf(base), ...fieldsOf(added)], where),
    });
  }

  return derive(source, { where, keepsRules: true, edit });
}
