import { mkdirSync, writeFileSync } from 'node:fs';
import { BUNDLES, bundle, sizeOf } from './scripts/bundles.mjs';

// size-limit weighs finished files here. Its own bundling would subtract an empty project's bytes.
mkdirSync('.cache/size', { recursive: true });

export default BUNDLES.map(({ name, source, limit, beyond }, index) => {
  const path = `.cache/size/${index}.js`;
  writeFileSync(path, bundle(source));
  return { name, path, limit: `${limit + sizeOf(beyond)} B`, gzip: true };
});
