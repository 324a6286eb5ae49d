// What docs/limits.md says of Metro without package exports.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { resolve, type ResolutionContext } from 'metro-resolver';
import { expect, test } from 'vitest';

const HOME = '/app/node_modules/narrowly';
const onDisk = (path: string) => join(process.cwd(), relative(HOME, path));
const isOurs = (path: string) => path.startsWith(HOME) && existsSync(onDisk(path));
const packageJson = JSON.parse(readFileSync('package.json', 'utf8'));

/** An app that has this package installed, with the resolver settings of React Native. */
const context = {
  originModulePath: '/app/index.js',
  mainFields: ['react-native', 'browser', 'main'],
  sourceExts: ['js', 'json'],
  assetExts: new Set(),
  nodeModulesPaths: [],
  unstable_conditionNames: ['require', 'import', 'react-native'],
  unstable_conditionsByPlatform: {},
  unstable_enablePackageExports: false,
  redirectModulePath: (path: string) => path,
  doesFileExist: (path: string) => isOurs(path) && statSync(onDisk(path)).isFile(),
  fileSystemLookup(path: string) {
    if (!isOurs(path)) return { exists: HOME.startsWith(path), type: 'd', realPath: path };
    return { exists: true, type: statSync(onDisk(path)).isFile() ? 'f' : 'd', realPath: path };
  },
  getPackage: (path: string) => (path === `${HOME}/package.json` ? packageJson : null),
  getPackageForModule: (path: string) =>
    path.startsWith(HOME)
      ? { packageJson, rootPath: HOME, packageRelativePath: relative(HOME, path) }
      : null,
} as unknown as ResolutionContext;

const fileOf = (name: string, settings: Partial<ResolutionContext> = {}) => {
  const found = resolve({ ...context, ...settings }, name, 'ios');
  return found.type === 'sourceFile' ? relative(HOME, found.filePath) : undefined;
};

test('the root is found, and a subpath is not', () => {
  expect(fileOf('narrowly')).toBe('dist/cjs/index.js');
  expect(() => fileOf('narrowly/convert')).toThrow('does not exist');
});

test('resolveRequest can turn exports on for this package alone', () => {
  const resolveRequest: ResolutionContext['resolveRequest'] = (context, name, platform) =>
    context.resolveRequest(
      /^narrowly(\/|$)/.test(name) ? { ...context, unstable_enablePackageExports: true } : context,
      name,
      platform,
    );
  const entries = Object.entries<{ import?: object }>(packageJson.exports)
    .filter(([, conditions]) => Object.hasOwn(conditions.import ?? {}, 'default'))
    .map(([entry]) => join('narrowly', entry));
  expect(entries).toContain('narrowly/convert');
  for (const entry of entries)
    expect([entry, fileOf(entry, { resolveRequest })]).toEqual([
      entry,
      fileOf(entry, { unstable_enablePackageExports: true }),
    ]);
  expect(fileOf('narrowly/convert', { resolveRequest })).toBe('dist/esm/convert/index.js');
});
