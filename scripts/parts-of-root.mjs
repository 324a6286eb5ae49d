import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** The readers that describe a guard to something else, which are half of the root's code. */
const DESCRIBES = /\b(sample|toJsonSchema|toStandardJsonSchema|typeText)\b/;

/**
 * Which lines of the root's index each smaller browser file keeps.
 * @type {Record<string, (line: string) => boolean>}
 */
const PARTS = {
  predicates: (line) => line.includes("'./predicates/"),
  guards: (line) => !DESCRIBES.test(line),
};

/**
 * A Rollup plug-in that makes an entry in the compiled folder for each of the parts above. They are
 * cut from the index, so a new export needs no line here.
 * @type {(compiled: string) => import('rollup').Plugin}
 */
export function partsOfRoot(compiled) {
  /** @type {(id: string) => string | undefined} */
  const partAt = (id) =>
    Object.keys(PARTS).find((part) => resolve(id) === resolve(compiled, `${part}.js`));
  return {
    name: 'parts-of-root',
    resolveId: (id) => (partAt(id) ? resolve(id) : null),
    load(id) {
      const keeps = PARTS[partAt(id) ?? ''];
      if (!keeps) return null;
      return readFileSync(resolve(compiled, 'index.js'), 'utf8')
        .split('\n')
        .filter(keeps)
        .join('\n');
    },
  };
}
