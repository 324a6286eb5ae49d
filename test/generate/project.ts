import { cpSync } from 'node:fs';
import { ts } from 'ts-morph';
import { expect, vi } from 'vitest';
import { run } from '../../dist/cli/run.js';
import { commandOf } from '../../src/cli/options.js';
import { filesIn, tsconfig, workspace } from '../support/workspace.js';

/** The ways to write an output. */
export const MODES = { plain: [], inline: ['--inline'], standalone: ['--standalone'] };

/** Runs the built command in this process, whose cases then share one compiler and its libraries. */
function generateIn(home, args) {
  const before = process.cwd();
  const printed = { stdout: '', stderr: '' };
  const spies = [
    vi.spyOn(console, 'log').mockImplementation((line) => (printed.stdout += `${line}\n`)),
    vi.spyOn(console, 'error').mockImplementation((line) => (printed.stderr += `${line}\n`)),
    // The compiler remembers the first folder that it was in.
    vi.spyOn(ts.sys, 'getCurrentDirectory').mockReturnValue(home),
  ];
  process.chdir(home);
  try {
    const status = run(commandOf(['generate', ...args])) ? 0 : 1;
    return { status, ...printed };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}

/** A `workspace` in which the command starts no process. By default it is spared the DOM's types. */
export function projectOf(files) {
  const project = workspace({ 'tsconfig.json': tsconfig({ lib: ['ES2022'] }), ...files });
  const attempt = (...args) => generateIn(project.home, args);
  function generate(...args) {
    const result = attempt(...args);
    expect(result.status, result.stderr).toBe(0);
    return result;
  }
  return { ...project, attempt, generate };
}

/** Each mode with and without --strict, by the name of its output. */
export const VARIANTS = Object.entries(MODES).flatMap(([mode, flags]) => [
  [mode, flags],
  [`strict-${mode}`, ['--strict', ...flags]],
]);

/** The fixtures, and their guards in every variant. */
export function fixtureProject() {
  const project = projectOf({
    ...filesIn('test/generate/fixtures'),
    'tsconfig.json': tsconfig({ verbatimModuleSyntax: false, declaration: true }),
  });
  // A shape that takes its keys from a parameter cannot be strict.
  project.write('strict-types.ts', project.read('types.ts').replace(/.*Labelled.*/, ''));
  for (const [name, flags] of VARIANTS) {
    const source = flags.includes('--strict') ? 'strict-types.ts' : 'types.ts';
    project.generate(source, '--all', '--out', `${name}.ts`, ...flags);
  }
  return project;
}

export const STORED = 'test/generate/stored';

/** Every stored format, each in its folder. */
export function storedProject() {
  const project = projectOf({ 'tsconfig.json': tsconfig() });
  cpSync(STORED, project.home, { recursive: true });
  return project;
}
