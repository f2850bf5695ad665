import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { roomsRule } from './roomsRule.js';

const CONFIG = {
  files: ['**/*.ts'],
  plugins: { cuelight: { rules: { rooms: roomsRule } } },
  rules: { 'cuelight/rooms': 'error' },
};

const lint = (file, code) =>
  new Linter().verify(code, CONFIG, `${process.cwd()}/frontend/src/${file}`).map(({ message }) => message);

test.each([
  ['entries/form/new.ts', "import '../../parts/toast/types.ts'"],
  ['parts/confirm/new.ts', "import '../modal/props.ts'"],
  ['parts/toast/card/new.ts', "import '../types.ts'; import '../../../base/report/warn.ts'; import 'react'"],
])('%s may have: %s', (file, code) => {
  expect(lint(file, code)).toEqual([]);
});

test.each([
  [
    'base/dom/new.ts',
    "import '../../parts/toast/types.ts'",
    'may import from base, and not from parts/toast',
  ],
  ['parts/list/new.ts', "export * from '../../entries/http/index.ts'", 'not from entries/http'],
  ['entries/form/new.ts', "import('../http/index.ts')", 'not from entries/http'],
  ['parts/list/new.ts', "import '../../../tests/support/dom.ts'", 'not from ../tests'],
  ['parts/modal/new.ts', "import '../confirm/types.ts'", 'parts/modal → parts/confirm → parts/modal'],
  ['shared/new.ts', '', 'Put this file in a folder'],
  ['base/new.ts', '', 'Put this file in a folder'],
])('%s may not have: %s', (file, code, words) => {
  expect(lint(file, code)).toEqual([expect.stringContaining(words)]);
});
