import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as root from 'narrowly';
import { expect, test } from 'vitest';
import { COMPILERS, tsc } from '../support/compilers.js';
import { installedTarball } from '../support/tarball.js';

const { home } = installedTarball();

test.each(COMPILERS)('a consumer on TypeScript %s can export inferred guards', (_, compiler) => {
  const predicates = Object.keys(root).filter(
    (name) => root[name]['~node'] && /^(is|are)/.test(name),
  );
  writeFileSync(
    join(home, 'guards.mts'),
    `import * as n from 'narrowly';
    export const a = n.objectOf({ id: n.isUuid });
    export const all = n.strictObjectOf({ ${predicates.map((name) => `${name}: n.${name}`).join(', ')} });
    export const derived = [n.extend(a, { b: n.isDate }), n.required(n.partial(a)), n.shapeOf(a), n.keyOf(a), n.objectOf({}, a)] as const;
    export const more = [n.refine(n.isString, n.minLength(1)), n.not(a), n.tupleOf([a]), n.brand(a, 'A'), n.readonly(a), n.optional(a), n.atLeast(1), n.recordOf(n.isUuid, a), n.literal(NaN), n.setOf(a)] as const;
    export const generic = <T,>(item: n.Guard<T>) => n.objectOf({ items: n.arrayOf(item), first: n.nullable(item) });`,
  );
  const compilerOptions = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    module: 'Node16',
    target: 'ES2020',
    types: [],
    skipDefaultLibCheck: true,
  };
  writeFileSync(
    join(home, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: ['guards.mts'] }),
  );
  expect(tsc(compiler, '-p', home)).toBe('');
});
