import type { Part, ToObjectNode } from '../../core/internal/converter-node.js';
import type { ObjectNode } from '../../core/internal/node.js';
import { objectGuard } from './object-guard.js';

export type Key = string | symbol;

export type Field = [key: Key, part: Part];

/** The node of an object guard or of an object converter. */
export type ObjectPart = ObjectNode | ToObjectNode;

export function fieldsOf(object: ObjectPart): Field[] {
  const parts = object.kind === 'object' ? object.guards : object.parts;
  return object.keys.map((key, index) => [key, parts[index]!]);
}

/** A guard or a converter like `object`, with other fields. A repeated key takes its last part. */
export function withFields(object: ObjectPart, fields: readonly Field[], where: string): Part {
  const shape = Object.fromEntries(fields);
  return object.kind === 'object'
    ? objectGuard(where, shape, object.rest)
    : object.make(shape, { unknownKeys: object.unknownKeys });
}
