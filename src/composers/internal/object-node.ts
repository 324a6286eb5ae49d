import type { Check, ObjectNode } from '../../core/internal/node.js';
import { objectGuard } from './object-guard.js';

type KeyAndGuard = [key: string | symbol, guard: Check];

export const fieldsOf = ({ keys, guards }: ObjectNode): KeyAndGuard[] =>
  keys.map((key, index) => [key, guards[index]!]);

export const guardOfFields = <G>(fields: readonly KeyAndGuard[], rest: Check | undefined): G =>
  objectGuard('objectOf', Object.fromEntries(fields), rest);
