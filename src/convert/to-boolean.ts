import type { Converter } from './converter.js';
import { booleanOf } from './internal/text/boolean-of.js';
import { converterOf, refuse } from './internal/steps/step.js';

/**
 * A boolean, from true/false, yes/no, on/off or 1/0 in any letter case.
 *
 * @example
 * convert('OFF', toBoolean); // => false
 */
export const toBoolean: Converter<boolean, string | number | boolean, boolean> =
  /* @__PURE__ */ converterOf(
    (value, at, job) =>
      typeof value === 'boolean'
        ? value
        : ((typeof value === 'string' || typeof value === 'number'
            ? booleanOf(String(value))
            : undefined) ?? refuse(value, at, job, 'true/false, yes/no, on/off or 1/0')),
    { kind: 'scalar', name: 'toBoolean' },
  );
