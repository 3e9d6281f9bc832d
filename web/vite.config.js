import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import openapiTypes, { astToString } from 'openapi-typescript';
import { defineConfig } from 'vite';
import { isForWeb, readCatalog, writeWebTypes } from '../scripts/words.js';

const apiTypes = {
  name: 'api-types',
  async buildStart() {
    const types = await openapiTypes(new URL('../openapi.yaml', import.meta.url), {
      defaultNonNullable: false,
    });
    writeFileSync(new URL('src/api/schema.d.ts', import.meta.url), astToString(types));
  },
};

/** Leaves the words of mails, the audit log and API errors out of the bundle. */
const words = {
  name: 'words',
  enforce: 'pre',
  buildStart: writeWebTypes,
  watchChange: (file) => (file.endsWith('/locales/en.json') ? writeWebTypes() : undefined),
  load: {
    filter: { id: /\/locales\/en\.json$/ },
    handler: () =>
      JSON.stringify(Object.fromEntries(Object.entries(readCatalog()).filter(([key]) => isForWeb(key)))),
  },
};

/** The server sends these files as they are, so it spends no time compressing. */
const precompress = {
  name: 'precompress',
  writeBundle({ dir }) {
    const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };
    for (const name of readdirSync(join(dir, 'assets'))) {
      const file = join(dir, 'assets', name);
      const content = readFileSync(file);
      writeFileSync(`${file}.gz`, gzipSync(content, { level: 9 }));
      writeFileSync(`${file}.br`, brotliCompressSync(content, { params }));
    }
  },
};

export default defineConfig({
  plugins: [apiTypes, words, precompress],
  logLevel: 'warn',
  // The server puts a fresh value here in every page that it sends.
  html: { cspNonce: '__NONCE__' },
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    reportCompressedSize: false,
    rolldownOptions: {
      // "use client" means nothing outside server components.
      checks: { moduleLevelDirective: false, pluginTimings: false },
      output: { codeSplitting: { groups: [{ name: 'app', tags: ['$initial'] }] } },
    },
  },
  server: { proxy: { '/api': process.env.SPOTTER_PUBLIC_URL ?? 'http://127.0.0.1:3000' } },
});
