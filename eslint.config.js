import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/testing/**', 'e2e/**'];
const electronPackage = { regex: '^electron(/|$)', message: 'Only the main process and the preload import Electron.' };
const nodeModules = { regex: '^node:', message: 'This code also runs in a browser.' };
const forbid = (files, ...patterns) => ({
  files: [files],
  ignores: [...tests, '**/*.config.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], rules: { 'no-undef': 'off' } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  forbid('shared/**', electronPackage, nodeModules),
  forbid('renderer/**', electronPackage, nodeModules),
  forbid('electron/services/**', electronPackage),
  forbid('cli/**', electronPackage),
);
