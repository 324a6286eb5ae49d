import { isBlob as isAnyBlob, type BlobLike } from '../../predicates/binary/is-blob.js';

/** The predicate, for code that goes on to read the name that only a `File` has. */
export const isBlob: (value: unknown) => value is BlobLike & { readonly name?: string } = isAnyBlob;

/** `NaN` for an object that only inherits from `Blob`, on which the getter throws. */
export function bytesOf(blob: BlobLike): number {
  try {
    return blob.size;
  } catch {
    return NaN;
  }
}
