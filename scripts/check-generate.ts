// Runs the built command on the types of real packages, then compiles and runs what it wrote.
// It needs the network. Name some cases as arguments to run only those, and pass --in FOLDER to
// keep the installed packages for the next run.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { CASES, PACKAGES, type Case } from './check-generate/cases.js';

/** Seconds of processor time, so that a busy machine does not fail the check. */
const LIMITS = { seconds: 60, megabytes: 1500 };
const IMPORT_LIMITS = { ...LIMITS, seconds: 5 };

const CLI = resolve('dist/cli/main.js');
const TSC = resolve('node_modules/typescript/bin/tsc');
const METER = pathToFileURL('scripts/check-generate/meter.mjs').href;

const COMPILER_OPTIONS = {
  strict: true,
  noUnusedLocals: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
  target: 'ES2022',
  module: 'NodeNext',
  types: ['node'],
};

const LIBRARY_FLAGS = ['--declaration', '--outDir', 'dist', '--rootDir', 'src'];

function write(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text);
  }
}

function link(path: string, target: string): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.rmSync(path, { force: true });
  fs.symlinkSync(target, path, 'junction');
}

function install(home: string): void {
  const manifest = JSON.stringify({ private: true, type: 'module', dependencies: PACKAGES });
  const receipt = join(home, 'node_modules/.installed');
  if (!fs.existsSync(receipt) || fs.readFileSync(receipt, 'utf8') !== manifest) {
    write(home, { 'package.json': manifest });
    const command = 'npm install --ignore-scripts --no-audit --no-fund';
    const { status, stderr } = spawnSync(command, { cwd: home, shell: true, encoding: 'utf8' });
    if (status !== 0) throw new Error(`${command}\n${stderr}`);
    fs.writeFileSync(receipt, manifest);
  }
  link(join(home, 'node_modules/narrowly'), resolve('.'));
}

/** Runs Node within the limits, or throws. Gives what it cost and what it printed. */
function run(
  what: string,
  cwd: string,
  args: readonly string[],
  most = LIMITS,
): { cost: string; printed: string } {
  const { status, output } = spawnSync(process.execPath, ['--import', METER, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const printed = `${output[1]}${output[2]}`;
  fs.writeFileSync(join(cwd, `${what}.log`), printed);
  if (status !== 0) throw new Error(`${what} failed:\n${printed.slice(-3000)}`);
  const { seconds, megabytes } = JSON.parse(output[3]!) as typeof LIMITS;
  const cost = `${what} ${seconds.toFixed(1)} s ${megabytes.toFixed(0)} MB`;
  if (seconds > most.seconds || megabytes > most.megabytes)
    throw new Error(`over a limit: ${cost}`);
  return { cost, printed };
}

/** Gives the line to print. */
function check(one: Case, folder: string, flags: readonly string[]): string {
  const { files = {}, links = {}, libraries = [], project = '.', args, program } = one;
  const cwd = join(folder, project);
  const tsconfig = JSON.stringify({ compilerOptions: COMPILER_OPTIONS });
  fs.rmSync(folder, { recursive: true, force: true });
  write(folder, files);
  write(cwd, {
    'tsconfig.json': tsconfig,
    'main.mjs': fs.readFileSync(`scripts/check-generate/programs/${program}.mjs`, 'utf8'),
  });
  for (const [path, target] of Object.entries(links))
    link(join(folder, path), join(folder, target));
  for (const library of libraries) {
    write(join(folder, library), { 'tsconfig.json': tsconfig });
    run('tsc', join(folder, library), [TSC, ...LIBRARY_FLAGS]);
  }

  const command = [CLI, 'generate', ...args, '--out', 'guards.ts', ...flags];
  const generated = run('generate', cwd, command);
  const text = fs.readFileSync(join(cwd, 'guards.ts'), 'utf8');
  // A generic has several signatures.
  const names = new Set(text.match(/^export \w+ is[^\s:<(]+/gm));
  const skipped = generated.printed.match(/^ +Skipped /gm)?.length ?? 0;
  if (skipped > (one.mostSkipped ?? 0))
    throw new Error(`${skipped} types were skipped:\n${generated.printed.slice(-3000)}`);
  const megabytes = (flags.includes('--inline') && one.inlineMegabytes) || LIMITS.megabytes;
  const costs = [
    generated,
    run('tsc', cwd, [TSC], { ...LIMITS, megabytes }),
    run('import', cwd, ['guards.js'], IMPORT_LIMITS),
    run('node', cwd, ['main.mjs']),
  ];
  return `${names.size} guards, ${skipped} skipped; ${costs.map(({ cost }) => cost).join('; ')}`;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { in: { type: 'string' }, only: { type: 'string' } },
});
const names = positionals.length ? positionals : Object.keys(CASES);
const unknown = names.find((name) => !(name in CASES));
if (unknown) throw new Error(`No case is named ${unknown}. Try: ${Object.keys(CASES).join(', ')}`);
const MODES = { plain: [], inline: ['--inline'], standalone: ['--standalone'] };
const modes = Object.entries(MODES).filter(([mode]) => mode === (values.only ?? mode));
if (!modes.length) throw new Error(`--only takes one of ${Object.keys(MODES).join(', ')}`);

const home = resolve(values.in ?? fs.mkdtempSync(join(tmpdir(), 'narrowly-')));
try {
  install(home);
  for (const name of names) {
    for (const [mode, flags] of modes) {
      try {
        console.log(
          `ok   ${name}, ${mode}: ${check(CASES[name]!, join(home, `${name}-${mode}`), flags)}`,
        );
      } catch (error) {
        console.log(`FAIL ${name}, ${mode}: ${(error as Error).message}`);
        process.exitCode = 1;
      }
    }
  }
} finally {
  if (values.in === undefined) fs.rmSync(home, { recursive: true });
}
