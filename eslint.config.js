import js from '@eslint/js';
import importX from 'eslint-plugin-import-x';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder may import from the rows below its own, and from nothing beside or above it. */
const LAYERS = [
  ['form', 'routers', 'confirm', 'boundary', 'testing'],
  ['loading'],
  ['states'],
  ['http', 'flash', 'connection'],
  ['hooks', 'messages', 'guard', 'sonner', 'lazy', 'progress', 'server'],
  ['button'],
  ['toast'],
  ['motion', 'errors'],
  ['shared', 'styles'],
];
const NOT_SHIPPED = ['**/*.{test,test-d,stories,fixture}.*'];

const restrict = (files, patterns) => ({
  files,
  ignores: NOT_SHIPPED,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const onlyStackImportsSonner = {
  regex: '^sonner',
  allowTypeImports: true,
  message: 'Only toast/stack may import sonner.',
};

function layerPatterns(folder) {
  const row = LAYERS.findIndex((folders) => folders.includes(folder));
  const forbidden = LAYERS.slice(0, row + 1)
    .flat()
    .filter((other) => other !== folder);
  return [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')}|demo|bench|e2e|test)/|^(\\.\\./)+index|^cuelight`,
      message: `Imports run one way: ${LAYERS.map((folders) => folders.join(', ')).join(' → ')}.`,
    },
  ];
}

export default tseslint.config(
  { ignores: ['**/dist', '**/.next', 'storybook-static', '**/next-env.d.ts', '!.storybook'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  jsxA11y.flatConfigs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_', varsIgnorePattern: '^_$' },
      ],
    },
  },
  {
    files: ['frontend/{src,demo,bench}/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    ignores: NOT_SHIPPED,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['frontend/src/**/*.{ts,tsx}'],
    ignores: NOT_SHIPPED,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [importX.createNodeResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'no-restricted-globals': [
        'error',
        ...['setTimeout', 'setInterval'].map((name) => ({
          name,
          message: "Use startTimeout, whose timers do not outlive the page of an app's test.",
        })),
      ],
    },
  },
  ...LAYERS.flat().map((folder) =>
    restrict([`frontend/src/${folder}/**/*.{ts,tsx}`], [...layerPatterns(folder), onlyStackImportsSonner]),
  ),
  restrict(['frontend/src/toast/stack/**/*.{ts,tsx}'], layerPatterns('toast')),
  restrict(
    ['frontend/src/toast/store/**/*.ts'],
    [
      ...layerPatterns('toast'),
      onlyStackImportsSonner,
      {
        regex: '^react|^\\.\\./(api|provider|card|stack|layer|anchor|center)/',
        allowTypeImports: true,
        message: 'The store uses no React and no DOM.',
      },
    ],
  ),
  restrict(
    ['frontend/demo/**/*.{ts,tsx}'],
    [
      {
        regex: `^(\\.\\./)+src/(${LAYERS.flat().join('|')}|index)`,
        message: "Import from 'cuelight' by its public names.",
      },
    ],
  ),
);
