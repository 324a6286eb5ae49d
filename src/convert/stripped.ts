import type { AnyGuard, Infer } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { stripCopierOf } from '../inspect/strip/internal/planned-copy.js';
import { strippedCopy } from '../inspect/strip/internal/stripped-copy.js';
import type { Converter, OptionalConverter } from './converter.js';
import { plannedRun } from './internal/steps/planned-run.js';
import { converterOf, stepOf } from './internal/steps/step.js';

/**
 * `strip` as a converter: it checks a value, and gives a deep copy with only the declared keys.
 *
 * @example
 * convert({ id: 1, role: 'admin' }, stripped(objectOf({ id: isNumber }))); // => { id: 1 }
 */
export function stripped<G extends AnyGuard>(
  guard: G,
): G extends { '~optional': true }
  ? OptionalConverter<Infer<G>, Infer<G>>
  : Converter<Infer<G>, Infer<G>> {
  const { run, isList, optional } = stepOf(needGuard(guard, 'stripped'), 'stripped');
  return converterOf(
    plannedRun(
      () => stripCopierOf(guard),
      (value, at, job) => {
        const start = job.faults.length;
        run(value, at, job);
        return job.faults.length > start ? value : strippedCopy(value, guard, 'stripped', job);
      },
    ),
    { kind: 'stripped', inner: guard, make: stripped },
    isList,
    optional,
  );
}
