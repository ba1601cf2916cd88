import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { oneWayImports } from './scripts/one-way-imports.mjs';

/** Each entry may import only those before it. docs/architecture.md says what each one does. */
const LEVELS = {
  'server/src': [
    'core',
    'catalogue',
    'schema',
    'solver',
    'language',
    'wording',
    'formats',
    'generators',
    'drawing',
    'protocol',
    'features',
    'workers',
    'lsp',
    'library',
    'cli',
    'shared.ts',
  ],
  'server/src/solver': [
    'lp',
    'separation',
    'certificates',
    'first-order',
    'relaxations',
    'approximation',
    'exact',
    'proofs',
    'polytope',
    'tasks',
  ],
};

const folders = (...names) => names.map((name) => `**/${name}/**`);
const EDITOR = ['vscode', 'vscode-*'];
const LP_SOLVERS = ['highs', 'glpk.js', 'glpk.js/*', ...folders('lp')];

/** Forbids imports that the levels alone would allow. */
const border = (sources, group, message) => ({
  files: sources.map((source) => `${source}/**`),
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});
const inServer = (...names) => names.map((name) => `server/src/${name}`);

/** A comparison with a name would treat a new problem or algorithm as one of the old ones. */
const NAMES = '/^(fvs|pfds|sfvs|primal-dual|iterative-rounding)$/';
const NO_NAME_TESTS = [
  `BinaryExpression[operator=/^[!=]==$/] > Literal[value=${NAMES}]`,
  `SwitchCase > Literal[value=${NAMES}]`,
].map((selector) => ({
  selector,
  message: 'Ask the definition in core/problems.ts or catalogue/algorithms.ts, not the name.',
}));

export default defineConfig(
  { ignores: ['dist', 'out', '.vscode-test'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { fvsg: { rules: { 'one-way-imports': oneWayImports } } },
    rules: { eqeqeq: 'error', 'fvsg/one-way-imports': ['error', LEVELS] },
  },
  { files: ['test/workbench/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['server/src/**/*.ts', 'client/**/*.ts', 'bench/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['server/src/**/*.ts', 'client/**/*.ts'],
    rules: { 'no-restricted-syntax': ['error', ...NO_NAME_TESTS] },
  },
  border(inServer('core', 'catalogue', 'schema', 'solver'), EDITOR, 'This layer has no editor.'),
  border(
    inServer('solver/separation', 'solver/certificates'),
    [...EDITOR, ...LP_SOLVERS],
    'The checker and its oracles must work without an LP solver.',
  ),
  border(
    inServer('solver/proofs'),
    [...EDITOR, '**/certificates/proof/**'],
    'The search for a proof must share no code with its checker.',
  ),
  border(
    inServer('language', 'wording', 'formats', 'generators', 'drawing'),
    [...EDITOR, ...folders('solver')],
    'This layer neither solves nor knows the editor.',
  ),
  border(
    inServer('protocol', 'features'),
    ['vscode', 'node:*', ...folders('solver')],
    'A feature is a plain function of a document and its results.',
  ),
  border(
    ['client'],
    ['**/server/src/*', '!**/server/src/shared'],
    'The client reaches the server through server/src/shared.ts only.',
  ),
);
