import { globalNamed } from '../../predicates/internal/built-in.js';
import { inheritedTag } from '../../predicates/internal/tag.js';

export interface BlobLike {
  readonly size: number;
  /** Only a `File` has one. */
  readonly name?: string;
}

/** A `Blob` or a `File`. The tag finds those of other realms and of polyfills. */
export function isBlob(value: unknown): value is BlobLike {
  if (typeof value !== 'object' || value === null) return false;
  const tag = inheritedTag(value);
  if (tag === 'Blob' || tag === 'File') return true;
  // React Native's has had no tag.
  const Blob = globalNamed('Blob');
  return !!Blob && value instanceof Blob;
}

/** `NaN` for an object that only inherits from `Blob`, on which the getter throws. */
export function bytesOf(blob: BlobLike): number {
  try {
    return blob.size;
  } catch {
    return NaN;
  }
}
