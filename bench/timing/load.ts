import { execFileSync } from 'node:child_process';

const PROCESSES = 5;

/** The least milliseconds to load these modules, in a process with no hooks to slow it. */
export function loadTime(modules: readonly string[], format: 'module' | 'commonjs'): number {
  const loads = modules.map((name) =>
    format === 'module' ? `await import('${name}');` : `require('${name}');`,
  );
  const script = `const start = performance.now(); ${loads.join('')} const end = performance.now(); console.log(String(end - start));`;
  const once = (): number =>
    Number(execFileSync(process.execPath, [`--input-type=${format}`, '--eval', script]));
  return Math.min(...Array.from({ length: PROCESSES }, once));
}
