// The wording of what reading has found.
import { placeOf } from '../problem.js';
import type { Warning } from './graph.js';
import { GENERIC } from './reader.js';
import type { Failure } from './routes.js';
import { nameToUncheck } from './unchecked.js';

/** A type that gets no guard, by the name that the user knows it by. */
export interface Failed extends Failure {
  readonly name: string;
}

function groupsOf<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return [...groups.values()];
}

/** Each fault once, with the types that rest on it and the way out. */
export const failureTexts = (all: readonly Failed[], lead: 'Needed by' | 'Skipped'): string[] =>
  groupsOf(all, ({ message }) => message).map((group) => {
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
  groupsOf(all, ({ text }) => text).map((group) => {
    const others = new Set(group.map(({ node }) => node)).size - 1;
    const { node, text } = group[0]!;
    return `${placeOf(node)}: ${text}${others ? ` (here and in ${others} more)` : ''}`;
  });
