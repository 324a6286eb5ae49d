import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import * as n from 'narrowly';
import { expect, test } from 'vitest';
import { rollUp } from '../support/bundle.js';

const importsOf = (file) =>
  [
    ...readFileSync(`dist/esm/${file}`, 'utf8').matchAll(
      /^(?:import|export) \{(.*)\} from '(.*)';$/gm,
    ),
  ].map(([, names, from]) => ({
    names: names.trim().split(', '),
    file: posix.join(posix.dirname(file), from),
  }));

test('no export drags in a module that it does not import, or a sibling form', async () => {
  const reachable = (file) => [file, ...importsOf(file).flatMap((next) => reachable(next.file))];
  for (const { names, file } of importsOf('index.js')) {
    const name = names.find((candidate) => candidate.startsWith('is')) ?? names[0];
    const { code, modules } = await rollUp(
      `export { ${name} } from ${JSON.stringify(`${process.cwd()}/dist/esm/${file}`)};`,
    );
    const exported = [...code.matchAll(/^(?:const|function|class) (\w+)/gm)]
      .map((match) => match[1])
      .filter((found) => found in n);
    expect(reachable(file)).toEqual(expect.arrayContaining(modules));
    expect(
      exported.filter((found) => found !== name && /^(are[A-Z]|assertIs[A-Z])/.test(found)),
    ).toEqual([]);
    // A predicate may rest on another, but never on a composer, a rule or the error.
    if (file.startsWith('predicates/'))
      expect(
        modules.filter((module) => /^(composers|rules|inspect)\/|core\/guard-error/.test(module)),
      ).toEqual([]);
  }
});
