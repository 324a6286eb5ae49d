import type { Guard } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import { joined } from './internal/members.js';
import { printType } from './internal/printer.js';

/**
 * The TypeScript type of a guard. What a type cannot say is left out: rules, strictness, symbol keys
 * and what a predicate of your own checks. A recursive guard gives declarations, its own first, and
 * so does one whose shared parts would be repeated thousands of times.
 *
 * @example
 * typeText(objectOf({ id: isInteger, tags: optional(arrayOf(isString)) })); // => '{ id: number; tags?: string[] }'
 */
export function typeText(guard: Guard<unknown>): string {
  const { type, aliases } = printType(needGuard(guard, 'typeText'));
  const root = joined(type);
  if (!aliases.length) return root;
  const names = aliases.map(({ name }) => name);
  const lines = aliases.map(({ name, body }) => `type ${name} = ${joined(body)};`);
  if (names[0] !== root)
    lines.unshift(`type ${names.includes('Root') ? '$Root' : 'Root'} = ${root};`);
  return lines.join('\n');
}
