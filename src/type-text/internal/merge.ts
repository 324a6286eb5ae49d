import { arrayOf } from '../../composers/array-of.js';
import { exactOptional } from '../../composers/exact-optional.js';
import { fieldsOf, guardOfFields } from '../../composers/internal/object-node.js';
import { isIntersection } from '../../composers/is-intersection.js';
import { isUnion } from '../../composers/is-union.js';
import { lazy } from '../../composers/lazy.js';
import { refine } from '../../composers/refine.js';
import {
  bareNodeOf,
  isOpenRest,
  nodeOf,
  type Check,
  type ObjectNode,
} from '../../core/internal/node.js';
import { maskOf } from '../../core/internal/mask.js';
import { isNull } from '../../predicates/primitive/is-null.js';
import { isUndefined } from '../../predicates/primitive/is-undefined.js';
import type { Any } from './any.js';

/** A record of any string keys is a shape with only a rest. */
function shapeIn(guard: Check): ObjectNode | false {
  const node = bareNodeOf(guard);
  return node.kind === 'record' && maskOf(node.key!)
    ? { kind: 'object', keys: [], guards: [], rest: node.guard }
    : node.kind === 'object' && node;
}

function partsOf(guard: Check): readonly Check[] {
  const node = bareNodeOf(guard);
  return node.kind === 'intersection' ? node.guards.flatMap(partsOf) : [guard];
}

/** The guard of an index signature. The rest of a strict shape is none. */
const indexOf = ({ rest }: ObjectNode): Check | undefined => (isOpenRest(rest) ? rest : undefined);

/**
 * The intersection of two guards with their shapes joined, since two strict shapes would refuse
 * each other's keys. Unions multiply out, so `spend` is told of the work.
 */
export function merged(left: Check, right: Check, spend: (steps: number) => void): Any {
  const both = (a: Check | undefined, b: Check | undefined): Check | undefined =>
    a && b ? merged(a, b, spend) : (a ?? b);
  spend(1);
  for (const [one, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const node = bareNodeOf(one);
    if (node.kind === 'lazy') return lazy(() => merged(node.resolve(), other, () => {}));
    if (node.kind === 'refine') return refine(merged(node.guard, other, spend), ...node.rules);
    const members =
      node.kind === 'optional' || node.kind === 'nullable'
        ? [node.guard, node.kind === 'optional' ? isUndefined : isNull]
        : node.kind === 'union' && node.guards;
    if (members) return isUnion(...members.map((member) => merged(member, other, spend)));
  }
  const parts = [left, right].flatMap(partsOf);
  const shapes = parts.length > 2 ? parts.filter(shapeIn) : [];
  if (shapes.length > 1) {
    const shape = shapes.reduce((a, b) => merged(a, b, spend));
    return isIntersection(...([...parts.filter((part) => !shapeIn(part)), shape] as Any[]));
  }
  const [first, second] = [bareNodeOf(left), bareNodeOf(right)];
  if (first.kind === 'array' && second.kind === 'array')
    return arrayOf(merged(first.guard, second.guard, spend));

  const [a, b] = [shapeIn(left), shapeIn(right)];
  if (!a || !b) return isIntersection(left as Any, right as Any);
  const [ours, theirs] = [new Map(fieldsOf(a)), new Map(fieldsOf(b))];
  spend(ours.size + theirs.size);
  return guardOfFields(
    [...a.keys, ...b.keys.filter((key) => !ours.has(key))].map((key) => {
      const fields = [ours.get(key), theirs.get(key)];
      const field = both(fields[0] ?? indexOf(a), fields[1] ?? indexOf(b)) as Any;
      return [
        key,
        fields.every((one) => !one || nodeOf(one).optional) ? exactOptional(field) : field,
      ];
    }),
    both(indexOf(a), indexOf(b)) ?? a.rest ?? b.rest,
  );
}
