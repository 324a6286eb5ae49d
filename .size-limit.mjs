import { mkdirSync, writeFileSync } from 'node:fs';
import { BUNDLES, bundle } from './scripts/bundles.mjs';

// size-limit weighs finished files here. Its own bundling would subtract an empty project's bytes.
mkdirSync('.cache/size', { recursive: true });

export default BUNDLES.map(({ name, source, limit }, index) => {
  const path = `.cache/size/${index}.js`;
  writeFileSync(path, bundle(source));
  return { name, path, limit: `${limit} B`, gzip: true };
});
