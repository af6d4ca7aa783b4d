import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const PLACES = ['count', 'growth', 'learn', 'classify', 'tables'];
const BROWSER_PACKAGES = ['react', 'react-dom', 'zustand', 'comlink', 'katex', 'recharts'];

/** Data flows one way, and imports follow it: each layer names the layers it must not reach. */
function layer(folder, forbidden, { packages = [], patterns = [] } = {}) {
  const message = `${folder} must not import this: see docs/architecture.md.`;
  const above = { regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`, message };
  return {
    files: [`src/${folder}/**`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { paths: packages.map((name) => ({ name, message })), patterns: [above, ...patterns] },
      ],
    },
  };
}
const pure = {
  packages: BROWSER_PACKAGES,
  patterns: [{ regex: '^node:', message: 'Runs in a browser too.' }],
};

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/math/**', 'src/query/**'],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'self', 'Worker', 'process'] },
  },
  layer('math', ['query', 'workers', 'state', 'components', 'views', 'cli'], pure),
  layer('query', ['workers', 'state', 'components', 'views', 'cli'], pure),
  layer('workers', ['state', 'components', 'views', 'cli']),
  layer('state', ['components', 'views', 'cli']),
  layer('components', ['views', 'cli']),
  layer('cli', ['state', 'components', 'views']),
  PLACES.map((place) => layer(`views/${place}`, ['views', 'cli', ...PLACES.filter((p) => p !== place)])),
);
