import type { Check, ObjectNode } from '../../core/internal/node.js';
import { objectGuard } from './object-guard.js';

export type Field = [key: string | symbol, guard: Check];

export const fieldsOf = ({ keys, guards }: ObjectNode): Field[] =>
  keys.map((key, index) => [key, guards[index]!]);

export const guardOfFields = <G>(fields: readonly Field[], rest: Check | undefined): G =>
  objectGuard('objectOf', Object.fromEntries(fields), rest);
