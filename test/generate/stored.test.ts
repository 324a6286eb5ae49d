// What earlier releases wrote is in users' repositories. These files are never written again.
import { readdirSync } from 'node:fs';
import { explain } from 'narrowly';
import { describe, expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { filesIn, tsconfig, workspace } from '../support/workspace.js';

describe.each(readdirSync('test/generate/stored'))('the output of format %s', (format) => {
  const project = workspace({
    ...filesIn(`test/generate/stored/${format}`),
    'tsconfig.json': tsconfig(),
  });

  test('still compiles', () => {
    expect(tsc('typescript-7', '-p', project.home)).toBe('');
  });

  test.each(['plain.ts', 'inline.ts'])(
    '%s still checks, explains and can be replaced',
    async (file) => {
      const { isOrder, assertIsOrder, isPage } = await project.load(file);
      const order = { id: 'o-1', span: [1, true], tags: new Set(['a']), note: undefined };
      expect(
        [
          { ...order, parent: order },
          { ...order, span: [1] },
          { ...order, 'x-a': 1 },
          { id: order.id, span: order.span, tags: order.tags },
        ].map(isOrder),
      ).toEqual([true, false, false, false]);
      expect(() => assertIsOrder({ ...order, tags: new Set([1]) })).toThrow(
        'Expected string at tags[0]',
      );
      expect(explain({ items: [{ ...order, id: '1' }] }, isPage(isOrder))[0].path).toEqual([
        'items',
        0,
        'id',
      ]);
      expect(project.run('generate', 'source.ts', '--all', '--out', file).status).toBe(0);
    },
  );
});
