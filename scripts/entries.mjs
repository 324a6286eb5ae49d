import { readFileSync } from 'node:fs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/**
 * The source file of each entry in `exports`, from `src` and without the extension.
 * @type {string[]}
 */
export const entryFiles = Object.values(manifest.exports).flatMap(
  (target) => target.import?.default.slice('./dist/esm/'.length, -'.js'.length) ?? [],
);

/** @type {string[]} */
export const sideEffects = manifest.sideEffects;
