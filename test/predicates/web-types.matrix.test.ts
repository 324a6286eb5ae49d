import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMPILERS, tsc } from '../support/compilers.js';
import { tsconfig, workspace } from '../support/workspace.js';

const programOf = (types) => `import * as n from 'narrowly';
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
export const isAll = n.tupleOf([n.isBlob, n.isFile, n.isFormData, n.isUrlSearchParams, n.isUrlObject]);
export const same: Same<n.Infer<typeof isAll>, ${types}> = true;`;

const REAL = '[Blob, File, FormData, URLSearchParams, URL]';

// As the types of edge runtimes do. A class is no property of `globalThis`.
const CLASSES = `declare class Blob { size: number }
declare class File extends Blob { name: string }
declare class FormData { has(name: string): boolean }
declare class URL { href: string }
declare class URLSearchParams { has(name: string): boolean }`;

function errorsOf(compiler, types, options, globals = '') {
  const project = workspace({
    'main.ts': programOf(types),
    'globals.d.ts': globals,
    'tsconfig.json': tsconfig({ lib: ['ES2020'], skipLibCheck: true, ...options }),
  });
  return tsc(compiler, '-p', project.home);
}

describe.each(COMPILERS)(
  'on TypeScript %s, the web predicates give the types of',
  (_, compiler) => {
    test('the DOM library', () => {
      expect(errorsOf(compiler, REAL, { lib: ['ES2020', 'DOM'] })).toBe('');
    });

    test('declared classes', () => {
      expect(errorsOf(compiler, REAL, {}, CLASSES)).toBe('');
    });
  },
);

test("they give Node's types", () => {
  const options = { types: ['node'], typeRoots: [resolve('node_modules/@types')] };
  expect(errorsOf('typescript-7', REAL, options)).toBe('');
});

test("they pass over an empty interface, such as React's types declare", () => {
  const url =
    '{ href: string; protocol: string; hostname: string; pathname: string; search: string }';
  const outlines = `[n.BlobLike, n.FileLike, n.FormDataLike, n.UrlSearchParamsLike, ${url}]`;
  expect(errorsOf('typescript-7', outlines, {}, 'interface FormData {}')).toBe('');
});
