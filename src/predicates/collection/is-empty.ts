import type { AssertionOptions } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { membersOf } from '../../core/internal/members.js';
import type { Marked } from '../../core/narrowing.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isPlainObject } from '../object/is-plain-object.js';
import { isMap } from './is-map.js';
import { isSet } from './is-set.js';

type Container = unknown[] | Map<unknown, unknown> | Set<unknown> | Record<string, unknown>;

/** The object types of `V` that may be empty. They stay whole, so that they can be filled. */
type Containers<V> = V extends
  | string
  | number
  | boolean
  | bigint
  | symbol
  | ((...args: never) => unknown)
  | readonly [unknown, ...unknown[]]
  ? never
  : Extract<V, object>;

type Empty<V, Objects = Containers<V>> = unknown extends V
  ? '' | Container
  : (Extract<V, string> & '') | Objects;

/**
 * An empty string, array, map, set or plain object. Nothing else is empty, not even `null`.
 *
 * @example
 * isEmpty(new Map()); // => true
 * isEmpty(null); // => false
 */
export const isEmpty: {
  readonly '~refines': true;
  readonly '~unsure': Container;
  // One signature lets `filter` narrow. It passes an index, which tells that no mark is needed.
  <V, Index = undefined>(
    value: V,
    index?: Index,
  ): value is Extract<
    [Index] extends [undefined] ? Empty<V, Marked<Containers<V>, V>> : Empty<V>,
    V
  >;
} = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'object') return value === '';
  if (Array.isArray(value)) return value.length === 0;
  if (isPlainObject(value)) return Object.keys(value).length === 0;
  return (isMap(value) || isSet(value)) && !!membersOf<unknown>(value) && value.size === 0;
}, 'empty value');

export const assertIsEmpty: <V>(
  value: V,
  options?: AssertionOptions,
) => asserts value is Extract<Empty<V>, V> = /* @__PURE__ */ assertionOf(isEmpty);

export const areEmpty: Refinement<('' | Container)[]> = /* @__PURE__ */ arrayForm(isEmpty);
