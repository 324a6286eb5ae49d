import { explain } from 'narrowly';
import { expect, test } from 'vitest';
import { relatedTypes } from '../../bench/related-types.js';
import { tsc } from '../support/compilers.js';
import { projectOf } from './project.js';

test('in a large file each type is written once', async () => {
  const source = relatedTypes(500);
  expect(source.split('\n').length).toBeGreaterThan(10_000);
  const project = projectOf({ 'large.ts': source });
  project.generate('large.ts', '--all');
  expect(project.read('large.guard.ts').match(/\bname77:/g)).toHaveLength(1);
  const { isModel499 } = await project.load('large.guard.ts');
  expect(explain({}, isModel499)[0].code).toBe('missing_key');
});

test.each(['--inline', '--standalone'])(
  'an output of many thousand guards answers as a small one does, and writes twins once: %s',
  async (flag) => {
    const types = Array.from(
      { length: 5100 },
      (_, at) => `export type T${at} = [${at % 100}, Tree];`,
    );
    const twins = ['A', 'B'].map(
      (name) => `type In${name} = [1]; export type ${name} = In${name}[];`,
    );
    const project = projectOf({
      'many.ts': ['interface Tree { kids: Tree[] }', ...twins, ...types].join('\n'),
    });
    project.generate('many.ts', '--all', flag);
    expect(tsc('typescript-7', '-p', project.home)).toBe('');
    const { isT7, isT8, isT107 } = await project.load('many.guard.ts');
    const pairs = [{ kids: [] }, { kids: 1 }].map((kid) => [7, { kids: [kid] }]);
    expect([...pairs.map(isT7), isT8(pairs[0])]).toEqual([true, false, false]);
    if (flag === '--inline') expect(isT107).toBe(isT7);
    else expect(String(isT107)).toMatch(/isT7\(v\d*\)$/);
  },
);

test('a long chain of plain types is not taken for an endless one', () => {
  const links = Array.from({ length: 3000 }, (_, at) => `interface T${at} { next: T${at + 1}[] }`);
  const project = projectOf({
    'chain.ts': `/** @guard */ export ${links.join('\n')}\ntype T3000 = null;`,
  });
  project.generate('chain.ts');
  project.generate('chain.ts', '--standalone');
});

test.each(['--inline', '--standalone'])(
  '%s compiles and answers for types with very many keys',
  async (flag) => {
    const keys = Array.from({ length: 1000 }, (_, at) => `key${at}?: string | number[]`);
    const project = projectOf({
      'wide.ts': `import type { Properties } from 'csstype';
      export type Style = Properties<string | number>;
      export interface Wide { ${keys.join('; ')} }`,
    });
    project.generate('wide.ts', '--all', flag);
    expect(tsc('typescript', '-p', project.home)).toBe('');
    const { isStyle, isWide } = await project.load('wide.guard.ts');
    expect([{ color: 'red', zIndex: 1 }, { position: 'left' }].map(isStyle)).toEqual([true, false]);
    expect([{ key999: [1] }, { key999: [''] }].map(isWide)).toEqual([true, false]);
  },
);
