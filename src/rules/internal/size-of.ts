import { membersOf } from '../../core/internal/members.js';
import { isMap } from '../../predicates/collection/is-map.js';
import { isSet } from '../../predicates/collection/is-set.js';
import { isRecord } from '../../predicates/object/is-record.js';
import { bytesOf, isBlob } from './blob.js';

/** `NaN` where there is no size, so that every comparison fails. */
export function sizeOf(value: unknown): number {
  if (isSet(value) || isMap(value)) return membersOf<unknown>(value) ? value.size : NaN;
  if (isBlob(value)) return bytesOf(value);
  return isRecord(value) ? Object.keys(value).length : NaN;
}
