import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';

const [{ text }] = buildSync({
  entryPoints: [createRequire(import.meta.url).resolve('../../dist/esm/specialize/index.js')],
  bundle: true,
  format: 'iife',
  globalName: 'entry',
  write: false,
}).outputFiles;

const THRESHOLD = 'HOT = 1e3;';
if (!text.includes(THRESHOLD)) throw new Error('The build no longer spells the threshold so');

const load = new Function('hot', `${text.replace(THRESHOLD, 'HOT = hot;')} return entry;`);

/** `specialize` with none of its copies taken, whose guards prove hot at their `hot`th value. */
export const freshSpecialize = (hot = 1) => load(hot).specialize;
