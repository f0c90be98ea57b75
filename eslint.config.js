import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/testing/**', 'e2e/**'];
const electronPackage = { regex: '^electron(/|$)', message: 'Only the main process and the preload import Electron.' };
const nodeModules = { regex: '^node:', message: 'This code also runs in a browser.' };
const folders = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})(/|$)`,
  message: 'Imports point one way: renderer → shared, electron → shared, cli → electron/services → shared.',
});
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
  forbid('shared/**', electronPackage, nodeModules, folders('electron', 'renderer', 'cli')),
  forbid('renderer/**', electronPackage, nodeModules, folders('electron', 'cli')),
  forbid('electron/**', folders('renderer', 'cli')),
  forbid('electron/services/**', electronPackage, folders('renderer', 'cli')),
  forbid('cli/**', electronPackage, folders('renderer', 'electron/(?!services)[^/]+')),
);
