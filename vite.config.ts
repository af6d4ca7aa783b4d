import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const POLICY = [
  "default-src 'self'",
  // GMP is WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  // KaTeX places every glyph with a style attribute.
  "style-src 'self' 'unsafe-inline'",
  // A worker's lifeline is a blob: see src/workers/browser.ts.
  "connect-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

/** KaTeX offers each font in three formats, and every browser that can run the app takes the first. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('katex.min.css') ? code.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : null,
};

/** Vite lists the licences of the page's own packages. These come by way of a worker or a style sheet. */
const OTHER_PACKAGES = { 'gmp-wasm': 'LICENSE', '@fontsource-variable/source-serif-4': 'LICENSE' };

const otherLicences: Plugin = {
  name: 'other-licences',
  enforce: 'post',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const list = bundle['licences.txt'];
      if (list?.type !== 'asset') return this.error('Vite wrote no list of licences.');
      const others = Object.entries(OTHER_PACKAGES).map(
        ([name, file]) => `\n## ${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}`,
      );
      list.source = `\ufeff${[readFileSync('NOTICE', 'utf8'), readFileSync('LICENSE', 'utf8'), list.source, ...others].join('\n')}`;
    },
  },
};

export default defineConfig({
  base: './',
  worker: { format: 'es' },
  build: {
    outDir: 'dist/app',
    target: ['chrome123', 'firefox128', 'safari17.5'],
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    license: { fileName: 'licences.txt' },
  },
  plugins: [
    react(),
    contentSecurityPolicy,
    onlyWoff2,
    otherLicences,
    VitePWA({
      injectRegister: false,
      includeManifestIcons: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,woff2,txt}'],
        clientsClaim: true,
        navigateFallback: null,
        inlineWorkboxRuntime: true,
      },
      manifest: {
        name: 'Pólya Explorer',
        short_name: 'Pólya',
        theme_color: '#1d4f91',
        background_color: '#fbfaf6',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
    }),
  ],
});
