import { mkdirSync, writeFileSync } from 'node:fs';
import { BROWSER_FILES, BUNDLES, bundle, sizeOf } from './scripts/bundles.mjs';

// size-limit weighs finished files here. Its own bundling would subtract an empty project's bytes.
mkdirSync('.cache/size', { recursive: true });

const bundles = BUNDLES.map(({ name, source, limit, beyond, platform }, index) => {
  const path = `.cache/size/${index}.js`;
  writeFileSync(path, bundle(source, '.', platform));
  return { name, path, limit: `${limit + sizeOf(beyond)} B`, gzip: true };
});

const scripts = Object.entries(BROWSER_FILES).map(([name, limit]) => ({
  name,
  path: `dist/${name}`,
  limit: `${limit} B`,
  gzip: true,
}));

export default [...bundles, ...scripts];
