import {
  partNodeOf,
  type AnyConverter,
  type Part,
  type PartsNode,
} from '../../../core/internal/converter-node.js';
import { refuse, stepOf } from '../steps/step.js';
import { comesBack, encoderWith } from './encoding.js';

/** Whether a part is sure to end in a `transform` that has no way back. */
function isOneWay(part: Part): boolean {
  const node = partNodeOf(part);
  if (node.kind === 'noted') return isOneWay(node.inner);
  if (node.kind === 'pipe') return node.parts.some(isOneWay);
  return node.kind === 'transform' && !node.type && (!node.back || isOneWay(node.inner));
}

export function unionEncoder(
  node: PartsNode,
  converter: AnyConverter,
  encoderOf: (part: Part) => Part,
): AnyConverter {
  // A member with no way back is an error only for a value that no other member takes.
  const members = [...node.parts].sort((a, b) => +isOneWay(a) - +isOneWay(b));
  const { run } = stepOf(node.make(...members.map(encoderOf)), 'encode');
  const step = stepOf(converter, 'encode');
  return encoderWith((value, at, job) => {
    const start = job.faults.length;
    const input = run(value, at, job);
    if (job.faults.length > start || typeof input === 'object') return input;
    // Converters of single values overlap: after `toDate`, a number would come back as a date.
    return comesBack(value, step, input, at, job)
      ? input
      : refuse(value, at, job, 'value that no earlier member of the union would read');
  });
}
