import { mkdirSync, writeFileSync } from 'node:fs';
import { BUNDLES, bundle, sizeOf } from './scripts/bundles.mjs';

// size-limit weighs finished files here. Its own bundling would subtract an empty project's bytes.
mkdirSync('.cache/size', { recursive: true });

const bundles = BUNDLES.map(({ name, source, limit, beyond }, index) => {
  const path = `.cache/size/${index}.js`;
  writeFileSync(path, bundle(source));
  return { name, path, limit: `${limit + sizeOf(beyond)} B`, gzip: true };
});

// The very file that a page loads. The build makes it from the whole folder of predicates.
const script = { name: 'predicates.min.js', path: 'dist/predicates.min.js', limit: '8800 B' };

export default [...bundles, { ...script, gzip: true }];
