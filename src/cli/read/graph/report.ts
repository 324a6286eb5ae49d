// The wording of what reading has found.
import { groupBy } from '../../collections.js';
import { placeOf } from '../../problem.js';
import { GENERIC } from '../reader.js';
import { nameToUncheck } from '../targets/unchecked.js';
import type { Warning } from './jobs.js';
import type { Failure } from './routes.js';

/** A type that gets no guard, by the name that the user knows it by. */
export interface Failed extends Failure {
  readonly name: string;
}

/** Each fault once, with the types that rest on it and the way out. */
export const failureTexts = (all: readonly Failed[], lead: 'Needed by' | 'Skipped'): string[] =>
  [...groupBy(all, ({ message }) => message).values()].map((group) => {
    const { message, site, subject } = group[0]!;
    const lines = group.map(
      ({ name, route }) => `  ${lead} ${name}${route && `, through ${name}${route}`}`,
    );
    const isMember = group.some(({ route }) => route) && !message.endsWith(GENERIC);
    const way = isMember && nameToUncheck(site);
    if (way && !group.every(({ name }) => name === way))
      lines.push(`  To accept any value there, mark it @unchecked or pass --unchecked ${way}`);
    // The member comes from the platform, so only its type has a name to pass.
    else if (way && subject) lines.push(`  To accept any value there, pass --unchecked ${subject}`);
    return [message, ...lines].join('\n');
  });

/** Each warning once, at its first place. */
export const warningTexts = (all: readonly Warning[]): string[] =>
  [...groupBy(all, ({ text }) => text)].map(([text, group]) => {
    const others = new Set(group.map(({ node }) => node)).size - 1;
    return `${placeOf(group[0]!.node)}: ${text}${others ? ` (here and in ${others} more)` : ''}`;
  });
