// What a condition cannot say quickly. Each loop is written out for its type, since one that all
// types shared would call every check through a variable, which an engine does not inline.
import { groupBy } from '../../collections.js';
import { indented } from '../text.js';
import { negated, textOf, type Body, type Term } from './terms.js';

const failUnless = (check: Term): string => `if (${negated(check)}) return false;`;

/** Passes what meets `entry`, if `check` holds in each round of a loop. */
const looped = (entry: Term, check: Term, loop: string[]): Body =>
  check === 'true'
    ? entry
    : [...(entry === 'true' ? [] : [failUnless(entry)]), ...loop, 'return true;'];

/** `check` reads `v[at]`. A hole counts as `undefined`. */
export const itemLoop = (entry: Term, check: Term, from = 0): Body =>
  looped(entry, check, [`for (let at = ${from}; at < v.length; at++) ${failUnless(check)}`]);

/** `check` reads `key` and `v[key]`. */
export const keyLoop = (entry: Term, check: Term): Body =>
  looped(entry, check, [
    'for (const key in v) {',
    '  if (!Object.prototype.hasOwnProperty.call(v, key)) continue;',
    indented(failUnless(check)),
    '}',
  ]);

/** Each case is the source of a tag, and the check of the members that have it. */
export function tagSwitch(entry: Term, tag: string, cases: readonly [string, Term][]): Body {
  const lines = [...groupBy(cases, ([, check]) => textOf(check))].map(
    ([check, same]) => `${same.map(([one]) => `case ${one}:`).join('\n')} return ${check};`,
  );
  return [failUnless(entry), `switch (${tag}) {`, ...lines.map(indented), '}', 'return false;'];
}
