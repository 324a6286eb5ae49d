import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { inheritsTag, mayBeBlob } from '../internal/web-class.js';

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

// Read by its name, which is several times faster than through `globalNamed`.
declare const Blob: unknown;

/**
 * A `Blob`, which every `File` is too. It may be of another implementation, such as undici's or jsdom's.
 *
 * @example
 * isBlob(new Blob(['a'])); // => true
 * isBlob({ size: 1, type: '' }); // => false
 */
export const isBlob: Guard<WebBlob> = /* @__PURE__ */ leaf((value) => {
  if (typeof Blob === 'function' && value instanceof Blob) return true;
  if (typeof value !== 'object' || value === null || !mayBeBlob(value)) return false;
  // Some polyfills' files do not inherit from their blobs.
  return 'size' in value && (inheritsTag(value, 'Blob') || inheritsTag(value, 'File'));
}, 'Blob');

export const assertIsBlob: Assertion<WebBlob> = /* @__PURE__ */ assertionOf(isBlob);

export const areBlobs: ArrayGuard<WebBlob> = /* @__PURE__ */ arrayForm(isBlob);
