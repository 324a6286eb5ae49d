// Lays the playground out as static files, and serves them to this machine only.
import { copyFileSync, mkdirSync } from 'node:fs';
import { basename } from 'node:path';
import { context } from 'esbuild';

const FOLDER = '.cache/playground';

mkdirSync(FOLDER, { recursive: true });
for (const file of ['playground/index.html', 'playground/style.css', 'dist/index.min.js'])
  copyFileSync(file, `${FOLDER}/${basename(file)}`);

const page = await context({
  entryPoints: ['playground/page.ts'],
  bundle: true,
  outdir: FOLDER,
  logLevel: 'error',
});
await page.rebuild();
const { port } = await page.serve({ servedir: FOLDER, host: '127.0.0.1' });
console.log(`The playground is at http://127.0.0.1:${port}/. Its static files are in ${FOLDER}.`);
