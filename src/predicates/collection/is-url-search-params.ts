import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { inheritsTag, mayHoldFields } from '../internal/web-class.js';

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- the user's libraries may lack it
/** @ts-ignore */
type Declared = globalThis.URLSearchParams;

/** The outline of a `URLSearchParams`, which stands in where the compiler's libraries declare none. */
export interface UrlSearchParamsLike {
  get(name: string): string | null;
  getAll(name: string): string[];
  has(name: string): boolean;
  sort(): void;
  [Symbol.iterator](): Iterator<[string, string]>;
}

type WebUrlSearchParams = [object] extends [Declared] ? UrlSearchParamsLike : Declared;

declare const URLSearchParams: unknown;

/**
 * A `URLSearchParams`. It may be of another implementation, such as jsdom's.
 *
 * @example
 * isUrlSearchParams(new URLSearchParams('a=1')); // => true
 * isUrlSearchParams('a=1'); // => false
 */
export const isUrlSearchParams: Guard<WebUrlSearchParams> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'object' || value === null) return false;
  if (typeof URLSearchParams === 'function' && value instanceof URLSearchParams) return true;
  return mayHoldFields(value) && inheritsTag(value, 'URLSearchParams');
}, 'URLSearchParams');

export const assertIsUrlSearchParams: Assertion<WebUrlSearchParams> =
  /* @__PURE__ */ assertionOf(isUrlSearchParams);

export const areUrlSearchParams: ArrayGuard<WebUrlSearchParams> =
  /* @__PURE__ */ arrayForm(isUrlSearchParams);
