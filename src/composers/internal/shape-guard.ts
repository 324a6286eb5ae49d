import type { Fields } from '../../core/internal/keys.js';
import { need, needGuard } from '../../core/internal/misuse.js';
import type { Check } from '../../core/internal/node.js';
import { objectGuard } from './object-guard.js';

/** Reads a shape once, so that changing it later changes no guard. */
export function shapeGuard<G>(where: string, shape: unknown, rest?: Check): G {
  // `{ __proto__: guard }` declares no key: it makes the shape inherit from a function.
  need(
    shape && typeof shape === 'object' && !(shape instanceof Function),
    where,
    'an object of guards',
  );
  const keys = Reflect.ownKeys(shape);
  return objectGuard(
    keys,
    keys.map((key) => needGuard((shape as Fields)[key], `${where} key ${String(key)}`)),
    rest,
  );
}
