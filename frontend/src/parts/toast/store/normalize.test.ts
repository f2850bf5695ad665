import { createElement } from 'react';
import { expect, test } from 'vitest';
import { capture } from '../../../../tests/support/dom.ts';
import { setUpStore } from '../../../../tests/support/fakeProvider.ts';
import { getErrorMessage } from '../../../base/errors/getErrorMessage.ts';
import { isValidToastContent } from './content.ts';
import { validateToastOptions } from './validateToastOptions.ts';

const circular = {};
circular.error = circular;
const circularList = [];
circularList.push(circularList);
const revoked = Proxy.revocable({}, {});
revoked.revoke();

test.each([
  ['an Error', new Error('No disk'), 'No disk'],
  ['a nested message', { error: { message: 'Denied' } }, 'Denied'],
  ['an AggregateError', new AggregateError([new Error('First')]), 'First'],
  ['a list of errors', [new Error('First')], 'First'],
  ...[
    null,
    undefined,
    '',
    NaN,
    true,
    Symbol('s'),
    {},
    circular,
    circularList,
    new Error(),
    new Error({}),
    {
      get message() {
        throw new Error();
      },
    },
    revoked.proxy,
  ].map((value, index) => [`unreadable value ${index}`, () => value, 'Something went wrong!']),
])('%s is a safe title', (_, given, expected) => {
  capture('warn');
  const value = typeof given === 'function' ? given() : given;
  const { toast, titles } = setUpStore();
  toast.error(value);
  expect([titles(), getErrorMessage(value)]).toEqual([[expected], expected]);
});

test('a bad title is named in a warning, but a caught error given to toast.error is not bad', () => {
  const warnings = capture('warn');
  const { toast, titles } = setUpStore();
  toast.error(new Error('Fine'));
  expect(warnings()).toBe('');
  toast.success(null);
  expect(warnings()).toContain('Pass text or an element');
  expect(titles()).toEqual(['Fine', 'Notification']);
});

test('bad options fall back, and each warning names the option and the fix', () => {
  const warnings = capture('warn');
  const { toast } = setUpStore();
  toast('Hello', { position: 'middle', progress: 40, description: new Error('Why') });
  toast('Hello', 3000);
  expect(toast.getToasts()[0]).toEqual(expect.objectContaining({ progress: 1, description: 'Why' }));
  expect(toast.getToasts()[0].position).toBeUndefined();
  expect(warnings()).toMatch(
    /"progress" is 40. Pass a number from 0 to 1[^]*"position" is "middle". Pass one of "top-left"[^]*Pass an object/,
  );
});

test('validateToastOptions and isValidToastContent', () => {
  expect(
    validateToastOptions({ duration: Infinity, position: 'top-center', action: { label: 'Go' } }),
  ).toEqual({ valid: true, errors: [] });
  expect(validateToastOptions({ onClose: 'x', action: {} })).toMatchObject({
    valid: false,
    errors: { length: 2 },
  });
  expect(['a', 0, createElement('b'), () => 'a', ['a', null]].every(isValidToastContent)).toBe(true);
  expect([null, {}, new Error('a'), NaN, ['a', {}]].some(isValidToastContent)).toBe(false);
});
