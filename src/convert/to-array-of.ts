import type { Converted, Converter, ConverterInput, Convertible, Encoded } from './converter.js';
import { runItems } from './internal/containers/items.js';
import { converterOf, refuse, stepOf } from './internal/steps/step.js';

/**
 * A new array of converted items. With `{ single: true }` a lone value becomes a list of one, as
 * the query objects of web frameworks need.
 *
 * @example
 * convert(['1', '2'], toArrayOf(toInteger)); // => [1, 2]
 * convert('1', toArrayOf(toInteger, { single: true })); // => [1]
 */
export function toArrayOf<C extends Convertible, Single extends boolean = false>(
  item: C,
  options?: { readonly single?: Single },
): Converter<
  Converted<C>[],
  ConverterInput<C>[] | (true extends Single ? ConverterInput<C> : never),
  Encoded<C>[]
> {
  const step = stepOf(item, 'toArrayOf');
  const single = !!options?.single;
  return converterOf(
    (value, at, job) =>
      Array.isArray(value)
        ? runItems(value, step, at, job)
        : single && value !== undefined
          ? [step.run(value, at, job)]
          : refuse(value, at, job, 'array', 'wrong_type'),
    { kind: 'toArrayOf', inner: item, single, make: toArrayOf },
    () => true,
  );
}
