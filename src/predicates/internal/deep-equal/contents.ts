import type { Fields } from '../../../core/internal/keys.js';
import { membersOf, timeOf } from '../../../core/internal/members.js';
import { isAnyArrayBuffer } from '../../binary/is-any-array-buffer.js';
import { isDataView } from '../../binary/is-data-view.js';
import { isTypedArray } from '../../binary/is-typed-array.js';
import { isBoxedPrimitive } from '../../boxed/is-boxed-primitive.js';
import { isMap } from '../../collection/is-map.js';
import { isSet } from '../../collection/is-set.js';
import { isDate } from '../../object/is-date.js';
import { isError } from '../../object/is-error.js';
import { isPlainObject } from '../../object/is-plain-object.js';
import { globalNamed } from '../built-in.js';
import { tagOf } from '../tag.js';

/** All that `isDeepEqual` sees of an object. */
interface Contents {
  /** Compared by identity. */
  readonly kind: unknown;
  /** Compared in order. */
  readonly items: ArrayLike<unknown>;
  /** Compared in any order. */
  readonly members: unknown[];
}

/** The tags of the built-ins whose text says all that they hold. */
const TOLD_BY_TEXT = / (?:RegExp|URL|URLSearchParams|Temporal\.\w+)\]$/;

/** A built-in class goes by its name, which is the same in every realm. */
function classOf(value: object): unknown {
  const prototype = Reflect.getPrototypeOf(value);
  const name = prototype?.constructor?.name;
  return name && globalNamed(name) ? name : prototype;
}

/** The language and the web fix a class's tag as a read-only value, which names a global. */
function hasBuiltInTag(prototype: object): boolean {
  const tag = Reflect.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return tag?.writable === false && !!globalNamed(String(tag.value).split('.')[0]!);
}

/** Whether an object with a tag keeps what it holds in its keys, as a library's classes do. */
function showsContents(value: object): boolean {
  for (let link = Reflect.getPrototypeOf(value); link; link = Reflect.getPrototypeOf(link))
    if (hasBuiltInTag(link)) return false;
  return Object.keys(value).length > 0;
}

/** Adds an object's own enumerable keys, and their values, to what it holds within. */
function withKeys(
  value: object,
  kind: unknown,
  items: unknown[] = [],
  members: unknown[] = [],
): Contents {
  const fields = value as Fields;
  for (const key of Object.keys(value).sort()) items.push(key, fields[key]);
  for (const key of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, key)) members.push([key, fields[key]]);
  }
  return { kind, items, members };
}

/** The items of an array, or of binary data. */
function itemsOf(value: object): ArrayLike<unknown> | undefined {
  if (Array.isArray(value) || isTypedArray(value)) return value;
  if (isDataView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return isAnyArrayBuffer(value) ? new Uint8Array(value) : undefined;
}

export function contentsOf(value: object): Contents {
  if (isPlainObject(value)) return withKeys(value, 'Object');
  const kind = classOf(value);
  const items = itemsOf(value);
  if (items) return { kind, items, members: [] };
  const members = (isMap(value) || isSet(value)) && membersOf<unknown>(value);
  if (members) return withKeys(value, kind, [], [...members]);
  if (isDate(value)) return withKeys(value, kind, [timeOf(value)]);
  if (isError(value)) {
    const { name, message, cause, errors } = value as Error & Fields;
    return withKeys(value, kind, [name, message, cause, errors]);
  }
  if (isBoxedPrimitive(value)) return withKeys(value, kind, [value.valueOf()]);
  const tag = tagOf(value);
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- each has its own
  if (TOLD_BY_TEXT.test(tag)) return { kind, items: [String(value)], members: [] };
  if (tag === '[object Object]' || showsContents(value))
    return withKeys(value, Reflect.getPrototypeOf(value));
  // Anything else hides what it holds, so it equals only itself.
  return { kind: value, items: [], members: [] };
}
