import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { workerLicences } from '../scripts/lib/worker-licences.js';

const licences = workerLicences('licences-of-workers.md');

export default defineConfig({
  root: import.meta.dirname,
  plugins: [react(), licences.emit],
  // web-tree-sitter has an `eval` for a feature that our grammars do not use, and that the page may not run.
  worker: { plugins: () => [licences.collect], rolldownOptions: { checks: { eval: false } } },
  build: {
    target: 'chrome114',
    license: { fileName: 'licences.md' },
    // The content security policy allows fonts only as files.
    assetsInlineLimit: 0,
    // Monaco is large, but it is local and loaded on first use.
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
  },
});
