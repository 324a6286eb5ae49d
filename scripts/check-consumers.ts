// Installs the packed tarball in a fresh project for each tool, and runs the same program there.
// It needs the network. Name some consumers as arguments to run only those.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

interface Consumer {
  readonly tools?: readonly string[];
  readonly files: Readonly<Record<string, string>>;
  /** The last of these prints the program's answer. */
  readonly commands: readonly string[];
}

const PROGRAM = readFileSync('scripts/consumer/program.ts', 'utf8');
const ANSWER = `Expected string at tags[0], got number|${Array(12).fill(true).join()}`;

/** The program has no annotations, so it is JavaScript too. */
const COMMONJS = PROGRAM.replace(
  /import (\{[^}]*\}) from ('.*');/g,
  'const $1 = require($2);',
).replace(/import ('.*');/g, 'require($1);');

const typeScript = (
  version: string,
  moduleResolution: string,
  module: string,
  extension = 'ts',
): Consumer => ({
  tools: [`typescript@${version}`],
  files: {
    [`main.${extension}`]: PROGRAM,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, target: 'ES2020', module, moduleResolution, types: [] },
    }),
    ...(module === 'esnext' && { 'package.json': '{"type":"module"}' }),
  },
  commands: ['npx tsc', `node main.${extension.replace('ts', 'js')}`],
});

const CONSUMERS: Readonly<Record<string, Consumer>> = {
  'node-esm': { files: { 'main.mjs': PROGRAM }, commands: ['node main.mjs'] },
  'node-cjs': { files: { 'main.cjs': COMMONJS }, commands: ['node main.cjs'] },
  vite: {
    tools: ['vite@8'],
    files: {
      'main.ts': PROGRAM,
      'index.html': '<script type="module" src="./main.ts"></script>',
      'vite.config.mjs': `export default { build: { modulePreload: false, rollupOptions: { output: { entryFileNames: 'main.mjs' } } } };`,
    },
    commands: ['npx vite build', 'node dist/main.mjs'],
  },
  webpack: {
    tools: ['webpack@5', 'webpack-cli@7'],
    files: { 'main.mjs': PROGRAM },
    // A program that holds every entry whole is above the size at which webpack gives advice.
    commands: [
      'npx webpack ./main.mjs --mode production --no-performance --fail-on-warnings',
      'node dist/main.js',
    ],
  },
  esbuild: {
    tools: ['esbuild@0.28'],
    files: { 'main.ts': PROGRAM },
    commands: ['npx esbuild main.ts --bundle --minify --outfile=out.js', 'node out.js'],
  },
  jest: {
    tools: ['jest@30', 'jest-environment-jsdom@30'],
    files: {
      'main.test.js': `test('runs in jsdom', () => { expect(typeof document).toBe('object'); ${COMMONJS} });`,
    },
    commands: ['npx jest --env jsdom'],
  },
  bun: { tools: ['bun@1'], files: { 'main.ts': PROGRAM }, commands: ['npx bun main.ts'] },
  deno: {
    tools: ['deno@2'],
    files: { 'main.ts': PROGRAM },
    commands: ['npx deno run --check --no-prompt main.ts'],
  },
  bundler: typeScript('7', 'bundler', 'esnext'),
  'node16-esm': typeScript('6', 'node16', 'node16', 'mts'),
  'node16-cjs': typeScript('6', 'node16', 'node16', 'cts'),
  node10: typeScript('5.0', 'node10', 'commonjs'),
};

/** Gives what went wrong, if anything did. */
function check(
  { tools = [], files, commands }: Consumer,
  cwd: string,
  tarball: string,
): string | undefined {
  mkdirSync(cwd);
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files }))
    writeFileSync(join(cwd, name), text);
  let printed = '';
  for (const command of [`npm install "${tarball}" ${tools.join(' ')}`, ...commands]) {
    const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    const { status, stdout, stderr } = spawnSync(command, {
      cwd,
      env,
      shell: true,
      encoding: 'utf8',
    });
    printed = stdout + stderr;
    if (status !== 0) return `${command}\n${printed}`;
  }
  return printed.includes(ANSWER) ? undefined : `It printed:\n${printed}`;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CONSUMERS);
const unknown = names.find((name) => !(name in CONSUMERS));
if (unknown)
  throw new Error(`No consumer is named ${unknown}. Try: ${Object.keys(CONSUMERS).join(', ')}`);

const home = mkdtempSync(join(tmpdir(), 'narrowly-'));
try {
  const packed = execFileSync('npm', ['pack', '--silent', '--pack-destination', home], {
    encoding: 'utf8',
  });
  const tarball = join(home, packed.trim().split('\n').pop()!);
  for (const name of names) {
    const failure = check(CONSUMERS[name]!, join(home, name), tarball);
    console.log(failure ? `FAIL ${name}: ${failure}` : `ok   ${name}`);
    if (failure) process.exitCode = 1;
  }
} finally {
  rmSync(home, { recursive: true });
}
