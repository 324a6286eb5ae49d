import { buildSync } from 'esbuild';

const [{ text }] = buildSync({
  stdin: {
    contents: `import { specialize } from 'narrowly/specialize'; give(specialize);`,
    resolveDir: '.',
  },
  bundle: true,
  format: 'iife',
  write: false,
}).outputFiles;

const THRESHOLD = 'HOT = 1e3;';
if (!text.includes(THRESHOLD)) throw new Error('The build no longer spells the threshold so');

const load = new Function('hot', 'give', text.replace(THRESHOLD, 'HOT = hot;'));

/** `specialize` with none of its copies taken, whose guards prove hot at their `hot`th value. */
export function freshSpecialize(hot = 1) {
  let fresh;
  load(hot, (specialize) => (fresh = specialize));
  return fresh;
}
