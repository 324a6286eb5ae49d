import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { inheritsTag, mayBeBlob } from '../internal/web-class.js';
import type { BlobLike } from './is-blob.js';

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- the user's libraries may lack it
/** @ts-ignore */
type Declared = globalThis.File;

/** The outline of a `File`, which stands in where the compiler's libraries declare none. */
export interface FileLike extends BlobLike {
  readonly name: string;
  readonly lastModified: number;
}

type WebFile = [object] extends [Declared] ? FileLike : Declared;

// Read by its name, which is several times faster than through `globalNamed`.
declare const File: unknown;

/**
 * A `File`. It may be of another implementation, such as undici's or jsdom's.
 *
 * @example
 * isFile(new File(['a'], 'a.txt')); // => true
 * isFile(new Blob(['a'])); // => false
 */
export const isFile: Guard<WebFile> = /* @__PURE__ */ leaf((value) => {
  if (typeof File === 'function' && value instanceof File) return true;
  if (typeof value !== 'object' || value === null || !mayBeBlob(value)) return false;
  return 'name' in value && inheritsTag(value, 'File');
}, 'File');

export const assertIsFile: Assertion<WebFile> = /* @__PURE__ */ assertionOf(isFile);

export const areFiles: ArrayGuard<WebFile> = /* @__PURE__ */ arrayForm(isFile);
