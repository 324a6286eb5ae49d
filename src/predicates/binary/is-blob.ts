import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isWebInstance } from '../internal/web-class.js';

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- the user's libraries may lack it
/** @ts-ignore */
type Declared = globalThis.Blob;

/** The outline of a `Blob`, which stands in where the compiler's libraries declare none. */
export interface BlobLike {
  readonly size: number;
  readonly type: string;
  arrayBuffer(): Promise<ArrayBuffer>;
  text(): Promise<string>;
}

type WebBlob = [object] extends [Declared] ? BlobLike : Declared;

const probe = (prototype: object, value: object): unknown => Reflect.get(prototype, 'size', value);

/**
 * A `Blob`, which every `File` is too. Always false where the global is missing.
 *
 * @example
 * isBlob(new Blob(['a'])); // => true
 * isBlob({ size: 1, type: '' }); // => false
 */
export const isBlob: Guard<WebBlob> = /* @__PURE__ */ leaf(
  (value) => isWebInstance(value, 'Blob', probe),
  'Blob',
);

export const assertIsBlob: Assertion<WebBlob> = /* @__PURE__ */ assertionOf(isBlob);

export const areBlobs: ArrayGuard<WebBlob> = /* @__PURE__ */ arrayForm(isBlob);
