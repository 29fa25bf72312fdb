import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder imports only from the rows above its own.
const LAYERS = [
  ['base'],
  ['git'],
  ['tree'],
  ['formats', 'patch'],
  ['catalog'],
  ['adapter'],
  ['platforms'],
  ['rules'],
  ['review'],
  ['config'],
  ['lock'],
  ['policy'],
  ['sources'],
  ['registry'],
  ['resolve'],
  ['validate', 'scaffold', 'install'],
  ['import'],
  ['report'],
  ['cli', 'action'],
];

const OWNERS = { '@actions/exec': 'git', '@actions/core': 'action', '@actions/github': 'action' };
const PURE = ['formats', 'catalog', 'platforms', 'rules', 'report'];

const importDirection = LAYERS.flatMap((row, index) =>
  row.map((folder) => ({
    files: [`src/${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: [
            ...Object.entries(OWNERS)
              .filter(([, owner]) => owner !== folder)
              .map(([name, owner]) => ({ name, message: `Only src/${owner} may use it.` })),
            ...(PURE.includes(folder) ? [{ name: 'node:fs', message: `src/${folder} does no I/O.` }] : []),
            // The adapter's runtime is installed as text, and runs in the assistant's process tree.
            ...(folder === 'git' || folder === 'adapter'
              ? []
              : [{ name: 'node:child_process', message: 'Only src/git runs programs.' }]),
          ],
          patterns: LAYERS.slice(index)
            .flat()
            .filter((other) => other !== folder)
            .map((other) => ({
              regex: `^(\\.\\./)+${other}/`,
              message: `src/${folder} may not import src/${other}: see docs/architecture.md.`,
            })),
        },
      ],
    },
  })),
);

export default tseslint.config(
  { ignores: ['dist/', 'fixtures/', 'coverage/', '.cache/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  importDirection,
);
