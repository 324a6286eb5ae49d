import type { AnyConverter, Part, SplitNode } from '../../../core/internal/converter-node.js';
import type { Fields } from '../../../core/internal/keys.js';
import { isStackOverflow } from '../../../core/internal/recursion.js';
import { below } from '../../../inspect/explain/internal/fault.js';
import { isPlainObject } from '../../../predicates/object/is-plain-object.js';
import { runItems } from '../containers/items.js';
import { refuse, stepOf } from '../steps/step.js';
import { splitterOf } from '../text/splitter.js';
import { encoderWith, noWayBack } from './encoding.js';

/** A replacer that throws on what `JSON.stringify` would change in silence, such as a guard's date. */
function onlyJson(this: Fields, key: string, written: unknown): unknown {
  const value = this[key];
  const isKept =
    typeof value === 'object'
      ? value === null || Array.isArray(value) || isPlainObject(value)
      : value === undefined
        ? !Array.isArray(this)
        : typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (!isKept || written !== value) throw TypeError();
  return written;
}

export function jsonEncoder(inner: Part): AnyConverter {
  const { run } = stepOf(inner, 'encode');
  return encoderWith((value, at, job) => {
    const start = job.faults.length;
    const data = run(value, at, job);
    if (job.faults.length > start) return undefined;
    try {
      return JSON.stringify(data, onlyJson) ?? refuse(value, at, job, 'JSON value');
    } catch (error) {
      return isStackOverflow(error)
        ? refuse(value, at, job, 'less nesting', 'too_deep')
        : refuse(value, at, job, 'JSON value');
    }
  });
}

/** Text that a pattern splits at: a usual separator, or else something that the pattern spells. */
function joinerOf({ source }: RegExp, split: (text: string) => string[]): string | undefined {
  const spelled = source
    .replace(/\\s[*?]/g, '')
    .replace(/\\s\+?/g, ' ')
    .replace(/\\/g, '');
  return [',', ';', '\n', ' ', '\t', '\r\n', spelled, ...source].find((joiner) => {
    const pieces = split(`0${joiner}0`);
    return pieces.length === 2 && pieces.every((piece) => piece === '0');
  });
}

export function splitEncoder({ delimiter }: SplitNode, item: Part): AnyConverter {
  if (!delimiter) return noWayBack('a splitBy from an older version');
  const split = splitterOf(delimiter);
  const joiner = typeof delimiter === 'string' ? delimiter : joinerOf(delimiter, split);
  if (!joiner) return noWayBack('a splitBy whose pattern suggests no separator');
  const step = stepOf(item, 'encode');
  return encoderWith((value, at, job) => {
    if (!Array.isArray(value)) return refuse(value, at, job, 'array', 'wrong_type');
    const start = job.faults.length;
    const pieces = runItems(value, step, at, job);
    if (job.faults.length > start) return undefined;
    const notText = pieces.findIndex((piece) => typeof piece !== 'string');
    if (notText >= 0)
      return refuse(value[notText], below(at, notText), job, 'string', 'wrong_type');
    const text = pieces.join(joiner);
    const again = split(text);
    // The first piece that comes back changed is at fault. A lone empty one does not come back.
    const lost = pieces.findIndex((piece, index) => piece !== again[index]);
    if (lost < 0) return text;
    const expected = pieces[lost] ? 'text without the delimiter' : 'non-empty string';
    return refuse(value[lost], below(at, lost), job, expected);
  });
}
