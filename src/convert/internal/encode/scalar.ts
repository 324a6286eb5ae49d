import type {
  AnyConverter,
  ScalarName,
  ScalarNode,
} from '../../../core/internal/converter-node.js';
import { timeOf } from '../../../core/internal/members.js';
import { rowOf } from '../../../inspect/internal/newer-copy.js';
import { isoText } from '../date/iso-text.js';
import { refuse, type Run, type Step } from '../steps/step.js';
import { encoderWith, noWayBack, readBack, type Form } from './encoding.js';

/** The type that each converter gives. */
const TYPES: Readonly<Record<ScalarName, 'number' | 'bigint' | 'boolean' | 'string' | 'date'>> = {
  toNumber: 'number',
  toNumberIn: 'number',
  toInteger: 'number',
  toBigInt: 'bigint',
  toBoolean: 'boolean',
  toText: 'string',
  toDate: 'date',
  toDateIn: 'date',
  trimmed: 'string',
  lowerCased: 'string',
  upperCased: 'string',
};

/** `toBigInt` limits the digits of text, but text as short as this need not be tried. */
const FEW_DIGITS = 100;

const dateRun: Run = (value, at, job) => {
  const time = timeOf(value);
  return time === time
    ? isoText(new Date(time))
    : refuse(value, at, job, 'valid Date', 'wrong_type');
};

/** A converter could have made a primitive of its type if it leaves that as it is. */
const primitiveRun =
  (type: string, name: ScalarName, { run }: Step): Run =>
  (value, at, job) => {
    if (typeof value !== type) return refuse(value, at, job, type, 'wrong_type');
    if (typeof value === 'bigint') {
      const text = String(value);
      if (text.length > FEW_DIGITS) run(text, at, job);
      return text;
    }
    const made = run(value, at, job);
    return made === value || made === undefined
      ? made
      : refuse(value, at, job, `text that ${name} would not change`);
  };

/** A good value in another form than `json`. It is a guess, which the converter has to confirm. */
function respelled(value: unknown, json: unknown, form: Form, decimal = '.'): unknown {
  if (form === 'text') return typeof json === 'string' ? json : String(json).replace('.', decimal);
  if (form === 'number') return Number(value);
  return form === 'day' ? String(json).split('T')[0] : value;
}

const isSame = (made: unknown, value: unknown): boolean =>
  typeof value === 'object' ? timeOf(made) === timeOf(value) : made === value;

export function scalarEncoder({ name, decimal }: ScalarNode, step: Step, form: Form): AnyConverter {
  const type = rowOf(TYPES, name);
  if (!type) return noWayBack('a converter from a newer version');
  const run = type === 'date' ? dateRun : primitiveRun(type, name, step);
  if (form === 'json') return encoderWith(run);
  return encoderWith((value, at, job) => {
    const json = run(value, at, job);
    if (json === undefined) return undefined;
    const input = respelled(value, json, form, decimal);
    return isSame(readBack(step, input, at, job)?.value, value) ? input : json;
  });
}
