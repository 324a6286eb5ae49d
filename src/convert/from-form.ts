import type { Fields } from '../core/internal/keys.js';
import { kindOf } from '../core/internal/kind-of.js';
import { need } from '../core/internal/misuse.js';
import { below, type Fault, type Place } from '../inspect/explain/internal/fault.js';
import { isRecord } from '../predicates/object/is-record.js';
import type { Converted, Converter, Convertible, Encoded } from './converter.js';
import { fit, refuseDepth, type Fitting } from './internal/fields/fit.js';
import { declaredKeys, layoutOf, type Layout } from './internal/fields/layout.js';
import { missingValue } from './internal/fields/missing.js';
import { groupOf } from './internal/fields/names.js';
import { entriesIn, type Entry } from './internal/containers/form.js';
import { holderName } from './internal/containers/holder-name.js';
import { converterOf, refuse, stepOf } from './internal/steps/step.js';

/** What `fromForm` reads: a `FormData`, a `URLSearchParams`, or an object of names and values. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` admits interfaces and classes
export type FormInput = Record<string, any>;

function entriesOf(form: unknown): Iterable<Entry> | false {
  if (kindOf(form) !== 'object') return false;
  return entriesIn(form as object) ?? (isRecord(form) && !holderName(form) && Object.entries(form));
}

/** A form with nothing filled in is still an object, whose fields are missing. */
const emptyForm = (layout: Layout): unknown =>
  layout.takesMissing ? undefined : (missingValue({ ...layout, isLazy: false }) ?? {});

/** A place in the fitted value, with the indexes that the form's own names have. */
function placeInForm(at: Place, value: unknown, { root, indexes }: Fitting): Place {
  const keys: PropertyKey[] = [];
  for (let place = at; place.depth > root.depth; place = place.up!) keys.push(place.key!);
  let place = root;
  for (const key of keys.reverse()) {
    place = below(place, (typeof key === 'number' ? indexes.get(value)?.[key] : key) ?? key);
    value = (value as Fields | null | undefined)?.[key];
  }
  return place;
}

/**
 * Reads fields as browsers send them. A blank field and an unchosen file are missing; `a.b`, `a[b]`,
 * `a[0]` and `a[]` nest; a missing checkbox (`toBoolean`) is false and a missing list is empty,
 * unless it is optional or has a default. With `{ lineBreaks: 'lf' }`, a line break is `\n`.
 *
 * @example
 * const toOrder = fromForm(toObjectOf({ gift: toBoolean, counts: toArrayOf(toInteger) }));
 * convert(new URLSearchParams('counts[]=2&counts[]='), toOrder); // => { gift: false, counts: [2] }
 */
export function fromForm<C extends Convertible>(
  converter: C,
  // A number is the index that `map(fromForm)` passes.
  options?: { readonly lineBreaks?: 'keep' | 'lf' | undefined } | number,
): Converter<Converted<C>, FormInput, Encoded<C>> {
  const { run } = stepOf(converter, 'fromForm');
  const lineBreaks = (typeof options === 'number' ? undefined : options?.lineBreaks) ?? 'keep';
  need(lineBreaks === 'keep' || lineBreaks === 'lf', 'fromForm', 'lineBreaks of keep or lf');
  let declared: ReadonlySet<PropertyKey> | undefined;
  return converterOf(
    (form, at, job) => {
      const entries = entriesOf(form);
      if (!entries)
        return refuse(form, at, job, 'FormData, URLSearchParams or record', 'wrong_type');
      // A lazy converter may not be ready before the first form.
      const layout = layoutOf(converter);
      declared ??= declaredKeys(layout);

      const fitting: Fitting = {
        job: { faults: [], maxIssues: 1, gaps: 0 },
        root: at,
        lineBreaks,
        indexes: new Map(),
        seen: new Map(),
        mayDrop: false,
      };
      const group = groupOf(entries, declared);
      const value =
        typeof group === 'string'
          ? refuseDepth(below(at, group), fitting)
          : (fit(group, layout, at, fitting) ?? emptyForm(layout));
      const { faults } = job;
      const [refusal] = fitting.job.faults;
      if (refusal) {
        faults.push(refusal);
        return undefined;
      }

      const start = faults.length;
      const firstCheck = job.pending?.size;
      const output = run(value, at, job);
      if (fitting.indexes.size) {
        const moved = (fault: Fault): Fault => ({
          ...fault,
          at: placeInForm(fault.at, value, fitting),
        });
        for (const fault of new Set(faults.splice(start))) faults.push(moved(fault));
        job.pending?.amend(firstCheck, moved);
      }
      return output;
    },
    {
      kind: 'fromForm',
      inner: converter,
      make: (inner) => fromForm(inner as Convertible, { lineBreaks }),
      missingField: (part) => missingValue(layoutOf(part)),
    },
  );
}
