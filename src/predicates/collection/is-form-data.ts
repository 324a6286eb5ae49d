import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import type { FileLike } from '../binary/is-file.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { inheritsTag, mayHoldFields } from '../internal/web-class.js';

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- the user's libraries may lack it
/** @ts-ignore */
type Declared = globalThis.FormData;

/** The outline of a `FormData`, which stands in where the compiler's libraries declare none. */
export interface FormDataLike {
  get(name: string): string | FileLike | null;
  getAll(name: string): (string | FileLike)[];
  has(name: string): boolean;
  [Symbol.iterator](): Iterator<[string, string | FileLike]>;
}

type WebFormData = [object] extends [Declared] ? FormDataLike : Declared;

declare const FormData: unknown;

/**
 * A `FormData`. It may be of another implementation, such as undici's or jsdom's.
 *
 * @example
 * isFormData(new FormData()); // => true
 * isFormData(new URLSearchParams()); // => false
 */
export const isFormData: Guard<WebFormData> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'object' || value === null) return false;
  if (typeof FormData === 'function' && value instanceof FormData) return true;
  // The `form-data` package has the tag, but none of the readers.
  return mayHoldFields(value) && inheritsTag(value, 'FormData');
}, 'FormData');

export const assertIsFormData: Assertion<WebFormData> = /* @__PURE__ */ assertionOf(isFormData);

export const areFormData: ArrayGuard<WebFormData> = /* @__PURE__ */ arrayForm(isFormData);
