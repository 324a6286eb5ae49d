import { readdirSync } from 'node:fs';
import { resolve, sep } from 'node:path';

/**
 * A Rollup plug-in that makes `predicates.js` in the compiled folder: an entry with every public
 * module under `predicates`. It is read from that folder, so a new predicate needs no line here.
 * @type {(compiled: string) => import('rollup').Plugin}
 */
export function predicatesEntry(compiled) {
  const folder = resolve(compiled, 'predicates');
  const entry = `${folder}.js`;
  return {
    name: 'predicates-entry',
    resolveId: (id) => (resolve(id) === entry ? entry : null),
    load(id) {
      if (id !== entry) return null;
      return readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((file) => file.endsWith('.js') && !file.split(sep).includes('internal'))
        .sort()
        .map((file) => `export * from ${JSON.stringify(resolve(folder, file))};`)
        .join('\n');
    },
  };
}
