import {
  isConverter,
  type AnyConverter,
  type DefaultInputNode,
  type DefaultNode,
  type NotedNode,
  type Part,
  type WrapperNode,
} from '../../../core/internal/converter-node.js';
import { isDeepEqual } from '../../../predicates/type/is-deep-equal.js';
import { converterOf, refuse, stepOf } from '../steps/step.js';
import { encoderWith, readBack, tryEncoder } from './encoding.js';

/** The same notes around an encoder, which for `fromForm(guard)` is that guard. */
export function notedEncoder(node: NotedNode, encoder: Part): AnyConverter {
  const inner = isConverter(encoder) ? encoder : encoderWith(stepOf(encoder, 'encode').run);
  return { ...inner, '~node': { ...node, inner } };
}

/** For `toOptional` and `toNullable`. No other value may be written as the one that they pass on. */
export function passingEncoder(node: WrapperNode, inner: Part): AnyConverter {
  const { run, optional } = stepOf(inner, 'encode');
  const passed = node.kind === 'toOptional' ? undefined : null;
  return converterOf(
    (value, at, job) => {
      if (value === passed) return value;
      const start = job.faults.length;
      const input = run(value, at, job);
      return input === passed && job.faults.length === start
        ? refuse(value, at, job, 'valid value')
        : input;
    },
    { ...node, inner },
    undefined,
    passed === undefined || optional,
  );
}

/** A default or a fallback that the inner converter could not have made is written as missing. */
export function defaultEncoder(
  node: DefaultNode | DefaultInputNode,
  converter: AnyConverter,
  inner: Part,
): AnyConverter {
  const step = stepOf(converter, 'encode');
  const { run } = stepOf(inner, 'encode');
  return converterOf(
    (value, at, job) => {
      const { faults } = job;
      const start = faults.length;
      const input = value === node.value ? tryEncoder(run, value, at, job) : run(value, at, job);
      if (input !== undefined && faults.length === start) return input;
      const usual = readBack(step, undefined, at, job);
      if (usual && isDeepEqual(usual.value, value)) faults.length = start;
      else if (faults.length === start) refuse(value, at, job, 'defined value', 'wrong_type');
      return undefined;
    },
    { ...node, inner },
  );
}
