import type { AnyConverter, Part, TransformNode } from '../../../core/internal/converter-node.js';
import { refuse, stepOf } from '../steps/step.js';
import { transformRun } from '../steps/transform-run.js';
import { comesBack, encoderWith, noWayBack } from './encoding.js';

export function transformEncoder(
  { back }: TransformNode,
  converter: AnyConverter,
  inner: Part,
): AnyConverter {
  if (!back) return noWayBack('a transform without back');
  const step = stepOf(converter, 'encode');
  const { run } = stepOf(inner, 'encode');
  const runBack = transformRun((value) => value, back);
  return encoderWith((value, at, job) => {
    const start = job.faults.length;
    let before: unknown;
    try {
      before = runBack(value, at, job);
    } catch (error) {
      if (!job.inUnion) throw error;
      refuse(value, at, job, 'valid value');
    }
    if (job.faults.length > start) return undefined;
    const input = run(before, at, job);
    if (!job.inUnion || job.faults.length > start) return input;
    // Where it is only tried, `back` also gets values of other types, and `null * 100` is a number.
    return comesBack(value, step, input, at, job) ? input : refuse(value, at, job, 'valid value');
  });
}
