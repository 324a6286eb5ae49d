import { buildSync } from 'esbuild';

const [{ text }] = buildSync({
  stdin: {
    contents: `import * as entry from 'narrowly/specialize'; give(entry);`,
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
