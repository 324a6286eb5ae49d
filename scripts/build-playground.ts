// Lays the playground out as static files, around the built package.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';

type Target = string | { readonly import: { readonly default: string } };

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, Target>;
};

/** The specifier and the built file of each entry. */
const ENTRIES = Object.entries(exports).flatMap(([path, target]) =>
  typeof target === 'string'
    ? []
    : [{ name: `narrowly${path.slice(1)}`, file: target.import.default }],
);

/**
 * An entry loads only when code asks for it, since some of them install globals. Those that speed
 * up every guard are empty here: they change no answer, and would leave no plain guard to time.
 */
function entriesModule(): string {
  const rows = ENTRIES.map(
    ({ name, file }) =>
      `['${name}', () => ${name.endsWith('/register') ? '({})' : `require('${file}')`}]`,
  );
  return `export default new Map([${rows.join()}]);`;
}

/** The first paragraph of each export's doc comment. */
function summaries(): Record<string, string> {
  const documented =
    /^\/\*\*((?:(?!\*\/)[^])*)\*\/\nexport (?:async )?(?:const|function|class) (\w+)/gm;
  const found: Record<string, string> = {};
  for (const file of readdirSync('src', { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.ts') || /^(cli|compat)\b|\binternal\b/.test(file)) continue;
    for (const [, comment, name] of readFileSync(`src/${file}`, 'utf8').matchAll(documented)) {
      const [paragraph] = comment!
        .replace(/^ \* ?/gm, '')
        .trim()
        .split('\n\n');
      found[name!] = paragraph!.replaceAll('\n', ' ');
    }
  }
  return found;
}

async function namesModule(): Promise<string> {
  const names: Record<string, string[]> = {};
  for (const { name, file } of ENTRIES) {
    const hasEffects = name.includes('/register');
    names[name] = hasEffects ? [] : Object.keys(await import(pathToFileURL(resolve(file)).href));
  }
  return `export const names = ${JSON.stringify(names)};
    export const summaries = new Map(${JSON.stringify(Object.entries(summaries()))});`;
}

/** Serves the modules that playground/built.d.ts declares. */
const builtModules = (modules: Record<string, string>): Plugin => ({
  name: 'built-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^built:/ }, ({ path }) => ({ path, namespace: 'built' }));
    bundler.onLoad({ filter: /^/, namespace: 'built' }, ({ path }) => ({
      contents: modules[path],
      resolveDir: '.',
    }));
  },
});

async function bundle(
  entry: string,
  modules: Record<string, string>,
): Promise<{ code: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    // To minify would otherwise mean production, where errors leave their advice out.
    define: { 'process.env.NODE_ENV': '"development"' },
    target: 'es2022',
    write: false,
    metafile: true,
    logLevel: 'error',
    plugins: [builtModules(modules)],
  });
  return { code: outputFiles[0]!.text, inputs: Object.keys(metafile.inputs) };
}

/** The licences of the packages in the page ask to travel with their code. */
function licences(inputs: readonly string[]): string {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  const texts = [...new Set(['.', ...folders])].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    return `# ${name}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : license}`;
  });
  return texts.join('\n\n');
}

export async function buildPlayground(folder: string): Promise<void> {
  if (!ENTRIES.every(({ file }) => existsSync(file)))
    throw new Error('The playground needs the built package. Run `npm run build` first.');
  const worker = await bundle('playground/worker/main.ts', { 'built:entries': entriesModule() });
  const page = await bundle('playground/page.ts', {
    'built:names': await namesModule(),
    'built:worker': `export default ${JSON.stringify(worker.code)};`,
  });
  mkdirSync(folder, { recursive: true });
  for (const file of ['index.html', 'style.css'])
    copyFileSync(`playground/${file}`, `${folder}/${file}`);
  writeFileSync(`${folder}/page.js`, page.code);
  writeFileSync(`${folder}/licences.txt`, licences([...page.inputs, ...worker.inputs]));
}
