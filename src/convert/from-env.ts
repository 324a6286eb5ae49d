import { hasField, setField, type Fields } from '../core/internal/keys.js';
import { isRecord } from '../predicates/object/is-record.js';
import { isBlank } from '../predicates/string/is-blank.js';
import type { Converted, Converter, Convertible, Encoded } from './converter.js';
import { declaredKeys, layoutOf } from './internal/fields/layout.js';
import { converterOf, refuse, stepOf } from './internal/steps/step.js';

/**
 * Reads environment variables, of which a blank one is missing, so that its default applies.
 *
 * @example
 * const toConfig = fromEnv(toObjectOf({ PORT: withDefault(toInteger, 3000) }));
 * convert({ PORT: '' }, toConfig); // => { PORT: 3000 }
 */
export function fromEnv<C extends Convertible>(
  converter: C,
): Converter<Converted<C>, Record<string, unknown>, Encoded<C>> {
  const { run } = stepOf(converter, 'fromEnv');
  return converterOf(
    (env, at, job) => {
      if (!isRecord(env)) return refuse(env, at, job, 'record', 'wrong_type');
      const filled: Fields = {};
      // Windows has `PATH` when asked for it, but lists it as `Path`.
      for (const name of [...declaredKeys(layoutOf(converter)), ...Object.keys(env)]) {
        const value = hasField(env, name) ? (env as Fields)[name] : undefined;
        if (value !== undefined && !isBlank(value)) setField(filled, name, value);
      }
      return run(filled, at, job);
    },
    { kind: 'fromEnv', inner: converter, make: fromEnv },
  );
}
