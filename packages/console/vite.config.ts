import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const SERVER = process.env.PERMLEDGER_URL ?? 'http://127.0.0.1:8080';

export default defineConfig({
  // Relative addresses let a proxy mount the ledger under a path.
  base: './',
  plugins: [react()],
  build: {
    // The Content-Security-Policy allows no data: addresses.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1024,
    // Served with the code that it covers, and copied into the package's THIRD-PARTY-NOTICES.txt.
    license: { fileName: 'licences.json' },
  },
  server: { proxy: { '/v1': SERVER, '/at': SERVER, '/services': SERVER } },
});
