import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import type { FileLike } from '../binary/is-file.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isWebInstance } from '../internal/web-class.js';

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

const probe = (prototype: Pick<FormDataLike, 'has'>, value: object): unknown =>
  prototype.has.call(value, '');

/**
 * A `FormData`. Always false where the global is missing.
 *
 * @example
 * isFormData(new FormData()); // => true
 * isFormData(new URLSearchParams()); // => false
 */
export const isFormData: Guard<WebFormData> = /* @__PURE__ */ leaf(
  (value) => isWebInstance(value, 'FormData', probe),
  'FormData',
);

export const assertIsFormData: Assertion<WebFormData> = /* @__PURE__ */ assertionOf(isFormData);

export const areFormData: ArrayGuard<WebFormData> = /* @__PURE__ */ arrayForm(isFormData);
