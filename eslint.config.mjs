import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import importX, { createNodeResolver } from 'eslint-plugin-import-x';
import ts from 'typescript-eslint';

/** From the bottom up: a folder may import only from those before it. */
const LAYERS = [
  'core',
  'predicates',
  'rules',
  'composers',
  'inspect',
  'match',
  'type-text',
  'convert',
  'register',
  'compile',
  'specialize',
  'contracts',
  'messages',
  'filter',
  'compat',
  'cli',
];

const layerRules = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '/index\\.js$', message: 'Import from the file itself.' },
          ...LAYERS.slice(index + 1).map((above) => ({
            regex: `\\.\\./${above}/`,
            message: `${layer} lies below ${above}.`,
          })),
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', '.cache', 'test/generate/stored', 'test/released/*.mjs'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    plugins: { 'import-x': importX },
    // Without these the rule follows no `.js` specifier to its `.ts` file, and finds nothing.
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.mjs'],
      'import-x/resolver-next': [
        createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } }),
      ],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  {
    files: ['src/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // A `default` is for a newer copy's nodes, and must not hide a kind of our own.
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
    },
  },
  {
    // These predicates are about the very types that the rules warn of.
    files: ['src/predicates/boxed/**', 'src/predicates/function/is-function.ts'],
    rules: {
      '@typescript-eslint/no-wrapper-object-types': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
    },
  },
  { files: ['test/**'], rules: { 'no-sparse-arrays': 'off' } },
  { files: ['test/{types,released}/**'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  layerRules,
  // These entries are the root, with some names replaced.
  {
    files: ['src/compat/type-predicates/index.ts', 'src/compat/type-check/functions.ts'],
    rules: { 'no-restricted-imports': 'off' },
  },
);
