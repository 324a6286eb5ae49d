import { loadTime } from '../timing/load.js';
import type { Timings } from '../timing/time.js';

export const run = (library: string): Timings => ({
  import: loadTime([library], 'module'),
  require: loadTime([library], 'commonjs'),
});
