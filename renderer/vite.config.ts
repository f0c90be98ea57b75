import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  plugins: [react()],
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
