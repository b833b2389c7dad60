import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const folders = (...names) => `^\\.\\.?/(.*/)?(${names.join('|')})/`;
const hosts = {
  regex: `${folders('electron', 'renderer')}|^(electron|svelte|node:https?)(/|$)`,
  message: 'The engine knows no host.',
};
const nodeModules = { regex: '^node:', message: 'This code also runs in the page.' };
const upward = (...names) => ({
  regex: folders(...names),
  message: 'Imports point one way: chess <- packed <- pgn, cql <- library <- search <- electron.',
});
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

/** Each folder of the page, with the others that it may import. Only `shell` puts the features together. */
const SHARED = ['ui', 'app', 'chess', 'cql', 'state', 'list'];
const PAGE_LAYERS = {
  ui: [],
  app: ['ui'],
  chess: ['ui'],
  cql: [],
  state: ['ui', 'app', 'chess'],
  list: ['ui', 'app', 'chess', 'state'],
  board: SHARED,
  exercises: SHARED,
  query: SHARED,
  library: SHARED,
  results: SHARED,
};
const pageOnly = [
  nodeModules,
  {
    regex: '/engine/(?!chess/|cql/(syntax|catalogue)/)|/electron/(?!service/api)',
    message: "The renderer takes only the API's types, the rules of chess, the CQL syntax and the catalogue.",
  },
];

const importRules = [
  forbid(['engine/**'], hosts),
  forbid(['engine/{files,threads,wasm}/**'], hosts, upward('chess', 'packed', 'pgn', 'cql', 'library', 'search')),
  forbid(['engine/chess/**'], hosts, nodeModules, upward('packed', 'pgn', 'cql', 'library', 'search')),
  forbid(['engine/packed/**'], hosts, nodeModules, upward('pgn', 'cql', 'library', 'search')),
  forbid(['engine/openings/**'], hosts, upward('packed', 'pgn', 'cql', 'library', 'search')),
  forbid(['engine/formats/**'], hosts, upward('cql', 'library', 'search')),
  forbid(['engine/pgn/**'], hosts, upward('cql', 'library', 'search')),
  forbid(['engine/cql/**'], hosts, nodeModules, upward('pgn', 'library', 'search')),
  forbid(
    ['engine/cql/{syntax,catalogue}/**'],
    hosts,
    nodeModules,
    upward('pgn', 'library', 'search', 'evaluate', 'compile'),
  ),
  forbid(['engine/library/**'], hosts, upward('search', 'online', 'words', 'review', 'exercises')),
  forbid(['engine/search/**'], hosts, upward('online', 'words', 'review', 'exercises')),
  forbid(['engine/review/**'], hosts, upward('exercises')),
  forbid(['electron/**'], { regex: folders('renderer'), message: 'The page is reached through the service.' }),
  forbid(['electron/{service,cli}/**'], {
    regex: `${folders('renderer', 'desktop')}|^electron$`,
    message: 'The service and the commands run without Electron.',
  }),
  forbid(['renderer/**'], ...pageOnly),
  ...Object.entries(PAGE_LAYERS).map(([folder, allowed]) =>
    forbid([`renderer/${folder}/**`], ...pageOnly, {
      regex: `^(\\.\\./)+(${[...Object.keys(PAGE_LAYERS), 'shell'].filter((other) => other !== folder && !allowed.includes(other)).join('|')})/`,
      message: 'In the page imports point one way: ui <- app, chess, cql <- state <- list <- features <- shell.',
    }),
  ),
];

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['renderer/**', 'test/e2e/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{engine,electron,renderer,scripts}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  importRules,
);
