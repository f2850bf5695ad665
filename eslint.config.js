import js from '@eslint/js';
import importX from 'eslint-plugin-import-x';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { roomsRule } from './frontend/scripts/roomsRule.js';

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

const noPublicNames = { regex: '^cuelight', message: 'Inside the library, import a file by its path.' };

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
    files: ['frontend/{src,demo,bench,scripts}/**/*.{ts,tsx}'],
    ignores: NOT_SHIPPED,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['frontend/src/**/*.{ts,tsx}'],
    ignores: NOT_SHIPPED,
    plugins: { 'import-x': importX, cuelight: { rules: { rooms: roomsRule } } },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [importX.createNodeResolver()],
    },
    rules: {
      'cuelight/rooms': 'error',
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
  restrict(['frontend/src/**/*.{ts,tsx}'], [noPublicNames, onlyStackImportsSonner]),
  restrict(['frontend/src/parts/toast/stack/**/*.{ts,tsx}'], [noPublicNames]),
  restrict(
    ['frontend/src/parts/toast/store/**/*.ts'],
    [
      noPublicNames,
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
        regex: '^(\\.\\./)+src/(entries|parts|base)/',
        message: "Import from 'cuelight' by its public names.",
      },
    ],
  ),
);
