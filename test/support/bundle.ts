import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { rollup } from 'rollup';

const files = new Map();

/** Bundles a user's module with Rollup, and gives the code and the package's modules left in it. */
export async function rollUp(source, transform) {
  const build = await rollup({
    input: 'user',
    // Nothing is taken on trust from `sideEffects`: each module has to prove itself pure.
    plugins: [
      {
        transform,
        resolveId: (id) =>
          id === 'user' ? id : id === 'narrowly' ? resolve('dist/esm/index.js') : null,
        load: (id) =>
          id === 'user'
            ? source
            : (files.get(id) ?? files.set(id, readFileSync(id, 'utf8')).get(id)),
      },
    ],
    onwarn: () => {},
  });
  const [chunk] = (await build.generate({})).output;
  const modules = Object.entries(chunk.modules)
    .filter(([id, module]) => id !== 'user' && module.renderedLength)
    .map(([id]) => id.replaceAll('\\', '/').split('dist/esm/')[1]);
  return { code: chunk.code, modules };
}
