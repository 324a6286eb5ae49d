import { timeOf } from '../../../core/internal/members.js';
import { typedArrayName } from '../../../predicates/internal/typed-array-name.js';
import { isDate } from '../../../predicates/object/is-date.js';
import { isBlank } from '../../../predicates/string/is-blank.js';
import { bytesOf, isBlob } from '../../../rules/internal/blob.js';
import { Group } from './group.js';

/** The names that React and `FormData` make up for a file that had none. */
const NO_NAMES: readonly unknown[] = [undefined, '', 'blob', 'undefined'];

/** Whether a value is what a browser, a form library or a server makes of an empty field. */
export function isUnfilled(value: unknown): boolean {
  if (typeof value !== 'object')
    return value === undefined || isBlank(value) || Number.isNaN(value);
  // Only a short cut, since the tests below are slow to say no.
  if (value instanceof Group || Array.isArray(value)) return false;
  if (isDate(value)) return Number.isNaN(timeOf(value));
  // An empty file that was chosen has a name. In a `Buffer`, that is lost.
  if (isBlob(value)) return bytesOf(value) === 0 && NO_NAMES.includes(value.name);
  return typedArrayName(value) === 'Uint8Array' && !(value as Uint8Array).length;
}

/** The values of one name that are filled in. */
export const filledIn = (field: unknown): unknown[] =>
  [field].flat().filter((value) => !isUnfilled(value));
