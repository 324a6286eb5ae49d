import type { Part, ToObjectNode } from '../../core/internal/converter-node.js';
import type { ObjectNode } from '../../core/internal/node.js';
import { objectGuard } from './object-guard.js';

export type Key = string | symbol;

type KeyAndPart = [key: Key, part: Part];

/** The node of an object guard or of an object converter. */
export type ObjectPart = ObjectNode | ToObjectNode;

export function fieldsOf(object: ObjectPart): KeyAndPart[] {
  const parts = object.kind === 'object' ? object.guards : object.parts;
  return object.keys.map((key, index) => [key, parts[index]!]);
}

/** A guard or a converter like `object`, with other fields. A repeated key takes its last part. */
export function withFields(object: ObjectPart, fields: readonly KeyAndPart[], where: string): Part {
  const shape = Object.fromEntries(fields);
  return object.kind === 'object'
    ? objectGuard(where, shape, object.rest)
    : object.make(shape, { unknownKeys: object.unknownKeys });
}
