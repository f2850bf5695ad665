import { toast } from 'cuelight';
import { withToasts } from 'cuelight/http';
import { useUnsavedChangesGuard } from 'cuelight/react-router';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { mutate } from 'swr';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeViolations } from '../../../tests/support/axe.ts';
import { all, capture, one, settled } from '../../../tests/support/dom.ts';
import {
  field,
  isGuarded,
  isState,
  renderForm,
  save,
  start,
  VALUES,
} from '../../../tests/support/remoteForm.tsx';
import { shown, titles } from '../../../tests/support/toasts.tsx';

test('it shows a skeleton, then an error with a retry, then the values', async () => {
  const { answer } = await start({ loads: false });
  await expect.element(page.getByTestId('form-skeleton')).toBeVisible();
  await answer({ error: 'Hub is down' }, 503);
  await expect.element(page.getByRole('alert')).toHaveTextContent('Hub is down');
  await page.getByRole('button', { name: 'Try again' }).click();
  await answer(VALUES);
  await expect.element(field('zone.label')).toHaveValue('North');
  await settled();
  expect(await axeViolations()).toEqual([]);
});

test('a page of HTML in place of values is an error', async () => {
  const warnings = capture('warn');
  await (await start({ loads: false })).answer('<!doctype html>');
  await expect.element(page.getByRole('alert')).toHaveTextContent('something other than');
  expect(warnings()).toContain('JSON object');
});

test('an untouched form is clean, even after tabbing through a number and a field the server did not send', async () => {
  await start();
  await field('name').click();
  await userEvent.keyboard('x{Backspace}{Tab}{Tab}{Tab}{Tab}');
  await isState('clean');
  expect(isGuarded()).toBe(false);
});

test('a save posts JSON once, spins, then shows a toast and is clean', async () => {
  const onSuccess = vi.fn();
  const { requests, answer } = await start({ onSuccess });
  await field('name').fill('Gate');
  expect(isGuarded()).toBe(true);
  await userEvent.keyboard('{Enter}{Enter}');
  await expect.poll(() => one('.cue-spinner')).not.toBeNull();
  await expect.element(page.getByRole('button', { name: 'Saving…' })).toContainElement(one('.cue-spinner'));
  one('form').requestSubmit();
  const { method, headers, body } = await answer('', 204);
  await shown('Changes saved');
  expect([method, headers['Content-Type'], JSON.parse(body), requests]).toMatchObject([
    'POST',
    'application/json',
    { id: 7, name: 'Gate' },
    [],
  ]);
  await isState('clean');
  expect([isGuarded(), all('.cue-spinner'), onSuccess.mock.calls]).toEqual([
    false,
    [],
    [[expect.objectContaining({ name: 'Gate' }), undefined]],
  ]);
});

test.each([
  [422, { errors: { days: ['Too many'], 'zone.label': ['Taken'], id: ['is locked'] } }],
  [
    400,
    {
      title: 'One or more validation errors occurred.',
      errors: { 'Zone.Label': ['Taken'], Days: ['Too many'], id: ['is locked'] },
    },
  ],
  [400, { zone: { label: ['Taken'] }, days: ['Too many'], non_field_errors: ['id is locked'] }],
  [
    422,
    {
      detail: [
        { loc: ['body', 'zone', 'label'], msg: 'Taken' },
        { loc: ['body', 'days'], msg: 'Too many' },
        { loc: ['body', 'id'], msg: 'is locked' },
      ],
    },
  ],
])(
  'a %i reply %j puts messages on fields, focuses the first, and shows the unknown one',
  async (status, body) => {
    const { answer } = await start();
    await field('name').fill('Gate');
    await save();
    await answer(body, status);
    await expect.element(field('days')).toHaveFocus();
    await expect.element(page.getByRole('alert')).toHaveTextContent('id is locked');
    expect([all('small').map((each) => each.textContent), toast.getToasts()]).toEqual([
      ['', 'Too many', 'Taken', ''],
      [],
    ]);

    await save();
    await answer({ notice: 'All good' });
    await shown('All good');
    await expect.poll(() => one('form').textContent).toBe('autocleanSave');
  },
);

test.each([
  ['a 500', (form) => form.answer({ errors: { name: ['is odd'] } }, 500), 'name is odd'],
  ['a 400 with no fields', (form) => form.answer({ error: 'Not today' }, 400), 'Not today'],
  ['a sign-in page', (form) => form.answer('<!DOCTYPE html><html></html>'), 'did not confirm'],
  [
    'no reply',
    async (form) => (await form.next()).reject(new TypeError('Failed to fetch')),
    'could not be reached',
  ],
])('%s shows one error toast over a bridged client, and keeps what was typed', async (_, fail, text) => {
  const form = await start({
    wrapFetch:
      (fetcher) =>
      (url, { toast: _dropped, ...init }) =>
        withToasts(fetcher)(url, init),
  });
  await field('name').fill('Gate');
  await save();
  await fail(form);
  await shown(text);
  expect([titles().length, toast.getToasts()[0].count]).toEqual([1, 1]);
  await expect.element(field('name')).toHaveValue('Gate');
  await isState('dirty');
});

test('a refetch updates untouched fields only, moves no caret, and may fail', async () => {
  const { url, answer } = await start();
  await field('name').click();
  await userEvent.keyboard('{Home}My ');
  mutate(url);
  await answer({ ...VALUES, name: 'Theirs', days: 60 });
  await expect.element(field('days')).toHaveValue('60');
  const failed = mutate(url);
  await answer('', 500);
  await failed;
  await userEvent.keyboard('own ');
  await expect.element(field('name')).toHaveValue('My own Porch');
  await isState('dirty');
});

test("typing during a save is kept and stays dirty, while other fields take the server's record", async () => {
  const { answer } = await start();
  await field('name').fill('Gate');
  await field('zone.label').fill(' south ');
  await save();
  await field('name').fill('Porch');
  await answer({ ...VALUES, name: 'Gate', zone: { label: 'South' }, extraNote: '', mode: 'auto' });
  await expect.element(field('zone.label')).toHaveValue('South');
  await expect.element(field('name')).toHaveValue('Porch');
  await isState('dirty');
  await field('name').fill('Gate');
  await isState('clean');
});

test('navigating from onSuccess does not prompt', async () => {
  const confirm = vi.spyOn(window, 'confirm').mockReturnValue(false);
  onTestFinished(() => confirm.mockRestore());
  let router;
  const wrap = (element) => (
    <RouterProvider
      router={
        (router = createMemoryRouter([
          { path: '/', element },
          { path: 'done', element: 'Done' },
        ]))
      }
    />
  );
  const { answer } = await start({
    wrap,
    guard: useUnsavedChangesGuard,
    onSuccess: () => router.navigate('/done'),
  });
  await field('name').fill('Gate');
  await save();
  await answer({});
  await expect.poll(() => router.state.location.pathname).toBe('/done');
  expect(confirm).not.toHaveBeenCalled();
});

test('a submit button of its own replaces the built-in one, and guard={false} guards nothing', async () => {
  await start({
    guard: false,
    renderForm: (props) => (
      <>
        {renderForm(props)}
        <button>Apply</button>
      </>
    ),
  });
  await field('name').fill('Gate');
  expect([all('form button').map((each) => each.textContent), isGuarded()]).toEqual([['Apply'], false]);
});

test('a refetch leaves an untouched form clean, and clearing the cache loses nothing', async () => {
  const { url, answer } = await start();
  mutate(url);
  await answer({ ...VALUES, days: 60 });
  await expect.element(field('days')).toHaveValue('60');
  await isState('clean');
  await field('name').fill('Typed');
  mutate(url, undefined);
  await answer({ ...VALUES, days: 90 });
  await expect.element(field('days')).toHaveValue('90');
  await expect.element(field('name')).toHaveValue('Typed');
});

test('a field that was only tabbed through is sent as it came', async () => {
  const { answer } = await start();
  await field('name').fill('Gate');
  await userEvent.keyboard('{Tab}{Tab}{Enter}');
  expect(JSON.parse((await answer({})).body)).toMatchObject({ name: 'Gate', days: 30 });
});

test('a save that ends after the url changed stays with its own record, and still calls onSuccess', async () => {
  const onSuccess = vi.fn();
  const { url, next, answer, showUrl } = await start({ onSuccess });
  await save();
  const saving = await next();
  await showUrl(`${url}/other`);
  await answer({ ...VALUES, name: 'Other' });
  await expect.element(field('name')).toHaveValue('Other');
  saving.resolve(Response.json({}));
  await shown('Changes saved');
  expect([field('name').element().value, onSuccess.mock.calls.length]).toEqual(['Other', 1]);
});
