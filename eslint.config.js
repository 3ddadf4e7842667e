import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';
import { importDirection } from './build/lint/import-direction.ts';

/** Tests, and the code that only they use. */
const TESTS = ['**/*.test.ts', '**/testing.ts', '**/fixtures.ts', '**/testing/**'];

export default defineConfig(
  globalIgnores(['dist', 'release']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // svelte-check knows the browser's globals, and reports what is undefined.
    rules: { 'no-undef': 'off' },
  },
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{app,main,prover,renderer}/**/*.{js,ts,svelte}'],
    ignores: [...TESTS, 'renderer/*.config.*'],
    plugins: { zeno: { rules: { 'import-direction': importDirection(import.meta.dirname) } } },
    rules: { 'zeno/import-direction': 'error' },
  },
  {
    files: ['prover/**/*.ts'],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'process', 'console', 'fetch', 'require', 'WebSocket'] },
  },
);
