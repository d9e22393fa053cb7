import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { join } from 'node:path';
import ts from 'typescript-eslint';

/** The folders and files of core's source. Each may import only from those before it, types too. */
const CORE_LAYERS = [
  ['types'],
  ['support'],
  ['errors'],
  ['keys'],
  ['model'],
  ['context'],
  ['registry'],
  ['instances'],
  ['resolve'],
  ['providers'],
  ['optimize'],
  ['members'],
  ['features'],
  ['container.ts'],
  ['diagnostics'],
  ['unified-di.ts'],
  ['index.ts'],
  ['testing', 'component', 'reflect', 'integration', 'process'],
];

export default defineConfig(
  // Fixtures are inputs to tests, and many are wrong on purpose.
  globalIgnores(['**/dist/', '**/coverage/', '**/fixtures/', '**/.next/', '**/next-env.d.ts']),
  js.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx,mts,cts}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['packages/core/src/**/*.ts'],
    rules: {
      'import-x/no-restricted-paths': [
        'error',
        {
          basePath: join(import.meta.dirname, 'packages/core/src'),
          zones: CORE_LAYERS.slice(0, -1).map((target, index) => ({
            target,
            from: CORE_LAYERS.slice(index + 1).flat(),
            message: 'Imports run one way in core: see docs/contributing/architecture.md.',
          })),
        },
      ],
    },
  },
  {
    // Tests go without annotations and pass bad input on purpose.
    files: ['**/test/**/*.{ts,tsx,mts,cts}'],
    rules: {
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
      '@typescript-eslint/require-await': 'off',
    },
  },
);
