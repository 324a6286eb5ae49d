import { buildSync } from 'esbuild';

const [{ text }] = buildSync({
  stdin: {
    // The code for `import *` would fail in the tests that pollute `Object.prototype`.
    contents: `import { specialize, specializeConverter } from 'narrowly/specialize';
      give({ specialize, specializeConverter });`,
    resolveDir: '.',
  },
  bundle: true,
  format: 'iife',
  write: false,
}).outputFiles;

const THRESHOLD = 'HOT = 1e3;';
if (!text.includes(THRESHOLD)) throw new Error('The build no longer spells the threshold so');

const load = new Function('hot', 'give', text.replace(THRESHOLD, 'HOT = hot;'));

/** `narrowly/specialize` with none of its copies taken, where the `hot`th value proves a part hot. */
export function freshEntry(hot = 1) {
  let fresh;
  load(hot, (entry) => (fresh = entry));
  return fresh;
}

export const freshSpecialize = (hot = 1) => freshEntry(hot).specialize;
