import { execFileSync } from 'node:child_process';
import { launchChromium, launchFirefox, type Launch } from './browsers.js';
import type { Job } from './job.js';
import type { EngineName } from './names.js';
import { timeInPage } from './page.js';
import { bunPath, chromiumPath, firefoxPath } from '../programs.js';
import type { Timings } from '../timing/time.js';

interface Engine {
  readonly program: string | undefined;
  readonly run: (program: string, job: Job) => Promise<Timings> | Timings;
}

const inWorker =
  (...flags: string[]): Engine['run'] =>
  (program, job) =>
    JSON.parse(
      execFileSync(program, [...flags, 'bench/engines/worker.ts', JSON.stringify(job)], {
        encoding: 'utf8',
      }),
    ) as Timings;

const inBrowser =
  (launch: Launch): Engine['run'] =>
  (program, job) =>
    timeInPage(program, launch, job);

// On a busy machine V8's background compiler falls behind, and cold code would be timed as hot.
const NODE_FLAGS = ['--no-concurrent-recompilation', '--expose-gc', '--import', 'tsx'];

const ENGINES: Record<EngineName, Engine> = {
  Node: { program: process.execPath, run: inWorker(...NODE_FLAGS) },
  Bun: { program: bunPath, run: inWorker('--no-install') },
  Chromium: { program: chromiumPath, run: inBrowser(launchChromium) },
  Firefox: { program: firefoxPath, run: inBrowser(launchFirefox) },
};

export const isInstalled = (engine: EngineName): boolean => !!ENGINES[engine].program;

function programOf(engine: EngineName): string {
  const { program } = ENGINES[engine];
  if (!program)
    throw new Error(`No ${engine} found: install it, or set ${engine.toUpperCase()}_PATH.`);
  return program;
}

export const versionOf = (engine: EngineName): string =>
  /\d+(\.\d+)+/.exec(
    execFileSync(programOf(engine), ['--version'], { encoding: 'utf8', stdio: 'pipe' }),
  )![0];

/** Runs a job in a process of its own. */
export const runOn = async (engine: EngineName, job: Job): Promise<Timings> =>
  ENGINES[engine].run(programOf(engine), job);
