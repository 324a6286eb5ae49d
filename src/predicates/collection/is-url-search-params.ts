import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isWebInstance } from '../internal/web-class.js';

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

const probe = (prototype: Pick<UrlSearchParamsLike, 'has'>, value: object): unknown =>
  prototype.has.call(value, '');

/**
 * A `URLSearchParams`. Always false where the global is missing.
 *
 * @example
 * isUrlSearchParams(new URLSearchParams('a=1')); // => true
 * isUrlSearchParams('a=1'); // => false
 */
export const isUrlSearchParams: Guard<WebUrlSearchParams> = /* @__PURE__ */ leaf(
  (value) => isWebInstance(value, 'URLSearchParams', probe),
  'URLSearchParams',
);

export const assertIsUrlSearchParams: Assertion<WebUrlSearchParams> =
  /* @__PURE__ */ assertionOf(isUrlSearchParams);

export const areUrlSearchParams: ArrayGuard<WebUrlSearchParams> =
  /* @__PURE__ */ arrayForm(isUrlSearchParams);
