// Lays the playground out as static files, and serves them to this machine only.
import { context } from 'esbuild';
import { buildPlayground } from './build-playground.js';

const FOLDER = '.cache/playground';

await buildPlayground(FOLDER);
const server = await context({});
const { port } = await server.serve({ servedir: FOLDER, host: '127.0.0.1' });
console.log(`The playground is at http://127.0.0.1:${port}/. Its static files are in ${FOLDER}.`);
