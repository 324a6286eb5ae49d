import { toJsonSchema } from 'narrowly';
import { expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { projectOf } from './project.js';

const SOURCE = `/** A key of the {@link Order | order} table. */
type Id = string;

/** Where it goes. */
interface Address { city: string }

/**
 * Something that was bought.
 *
 * Write to ops@example.org, or ask @ops.
 * @title An order
 * @see Elsewhere
 * @guard
 */
export interface Order {
  id: Id;
  /** How many. @minimum 1 @example 2 */
  count: number;
  /**
   * @description As openapi-typescript
   * writes it.
   * @example 12
   * @deprecated since long
   */
  code?: string;
  /** @example { "city": "Oslo" } */
  to: Address;
  /** @example makeTags() */
  tags: string[];
}

/** It's one of two. @guard */
export type State = 'open' | 'paid';`;

test.each([[[]], [['--inline']]])('--docs puts doc comments in the schema %j', async (flags) => {
  const project = projectOf({
    'a.ts': SOURCE.replaceAll('\n', flags.length ? ' \r\n' : '\n'),
  });
  project.generate('a.ts', '--docs', ...flags);
  expect(tsc('typescript-7', '-p', project.home)).toBe('');
  const { isOrder, isState } = await project.load('a.guard.ts');
  expect(toJsonSchema(isOrder)).toMatchObject({
    title: 'An order',
    description: 'Something that was bought.\n\nWrite to ops@example.org, or ask @ops.',
    required: ['id', 'count', 'to', 'tags'],
    $defs: { Address: { description: 'Where it goes.' } },
  });
  expect(toJsonSchema(isOrder).properties).toEqual({
    id: { type: 'string', description: 'A key of the order table.' },
    count: { type: 'number', minimum: 1, description: 'How many.', examples: [2] },
    code: {
      type: 'string',
      description: 'As openapi-typescript\nwrites it.',
      examples: ['12'],
      deprecated: true,
    },
    to: { $ref: '#/$defs/Address', examples: [{ city: 'Oslo' }] },
    tags: { type: 'array', items: { type: 'string' } },
  });
  expect(toJsonSchema(isState).description).toBe("It's one of two.");
  const order = { id: '', count: 1, to: { city: '' }, tags: [] };
  expect([order, { ...order, count: 0 }].map(isOrder)).toEqual([true, false]);
});

test('without --docs no comment reaches the output', () => {
  const project = projectOf({ 'a.ts': SOURCE });
  project.generate('a.ts');
  expect(project.read('a.guard.ts')).not.toContain('described');
});
