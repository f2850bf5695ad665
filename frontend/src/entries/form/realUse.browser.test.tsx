import { toast } from 'cuelight';
import { Activity, useState } from 'react';
import { Controller } from 'react-hook-form';
import { mutate } from 'swr';
import { expect, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { clickerAt } from '../../../tests/support/countedClicks.ts';
import { all, nextFrame, one, rect, settled } from '../../../tests/support/dom.ts';
import { field, isState, renderForm, save, start, VALUES } from '../../../tests/support/remoteForm.tsx';
import { shown } from '../../../tests/support/toasts.tsx';
import { translatePage } from '../../../tests/support/translate.ts';

const pressEnter = (options) =>
  cdp().send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    key: 'Enter',
    text: '\r',
    windowsVirtualKeyCode: 13,
    ...options,
  });
const alertText = () => one('form [role=alert]')?.textContent;

test('a message for a field that is no longer on screen shows above the form', async () => {
  const { answer } = await start({
    renderForm: ({ register, form }) => (
      <>
        <input aria-label="name" {...register('name')} />
        {form.watch('name') === 'Porch' && <input {...register('days')} />}
        {form.watch('name') === 'Porch' && <Controller name="id" render={() => <i />} />}
        <div hidden>
          <input {...register('zone.label')} />
        </div>
      </>
    ),
  });
  await field('name').fill('Gate');
  await save();
  await answer({ errors: { days: ['is too many'], id: ['is locked'], 'zone.label': ['is taken'] } }, 422);
  await expect.poll(alertText).toBe('days is too manyid is lockedzone.label is taken');
  await save();
  await answer({});
  await shown('Changes saved');
});

test('the form state agrees with what happened, through a refetch in the middle of a save', async () => {
  let state;
  const { url, next, answer } = await start({
    renderForm(props) {
      const { isSubmitting, isSubmitted, isSubmitSuccessful, submitCount, isDirty } = props.form.formState;
      state = { isSubmitting, isSubmitted, isSubmitSuccessful, submitCount, isDirty };
      return renderForm(props);
    },
  });
  const ended = { isSubmitting: false, isSubmitted: true };
  await field('name').fill('Gate');
  await save();
  await answer({ error: 'Hub is down' }, 503);
  await expect
    .poll(() => state)
    .toEqual({ ...ended, isSubmitSuccessful: false, submitCount: 1, isDirty: true });

  await save();
  const saving = await next();
  mutate(url);
  await answer({ ...VALUES, days: 60 });
  await expect.element(field('days')).toHaveValue('60');
  expect(state.isSubmitting).toBe(true);
  saving.resolve(Response.json({ ...VALUES, name: 'Gate', days: 60, extraNote: '', mode: 'auto' }));
  const saved = { ...ended, isSubmitSuccessful: true, submitCount: 2, isDirty: false };
  await expect.poll(() => state).toEqual(saved);

  mutate(url);
  await answer({ ...VALUES, name: 'Gate', days: 90 });
  await expect.element(field('days')).toHaveValue('90');
  expect(state).toEqual(saved);
});

test.each([
  [
    'resolves with a failure',
    (request) => request.resolve({ data: null, error: { message: 'Row is locked' }, status: 409 }),
    ['Row is locked'],
  ],
  [
    'redirects',
    (request) => request.reject(Object.assign(new Error(), { digest: 'NEXT_REDIRECT;push;/sign-in' })),
    [],
  ],
])('a fetcher that %s has not saved', async (_, end, titles) => {
  const { next } = await start();
  await field('name').fill('Gate');
  await save();
  end(await next());
  await expect.element(page.getByRole('button', { name: 'Save' })).toBeVisible();
  await isState('dirty');
  expect(toast.getToasts().map(({ title }) => title)).toEqual(titles);
});

test('on a translated page it saves, fails and shows its new words, in a button of one size', async () => {
  const { answer } = await start({ renderForm: (props) => <>Camera {renderForm(props)}</> });
  const button = one('.cue-form-submit');
  const { width } = rect(button);
  for (const problem of ['is locked', 'is gone']) {
    translatePage();
    button.click();
    await expect.poll(() => one('.cue-spinner')).not.toBeNull();
    expect([button.textContent, rect(button).width]).toEqual(['Saving…', width]);
    translatePage();
    await answer({ errors: { id: [problem] } }, 422);
    await expect.poll(alertText).toBe(`id ${problem}`);
    expect(button.textContent).toBe('Save');
  }
});

test('a double click and a held Enter each save once, however quick the server is', async () => {
  const { answer, requests } = await start();
  const click = clickerAt(one('.cue-form-submit'));
  await click(1);
  await answer({});
  await shown('Changes saved');
  await click(2);
  await field('name').click();
  await pressEnter({ autoRepeat: false });
  await answer({});
  await expect.poll(() => toast.getToasts()[0].count).toBe(2);
  await pressEnter({ autoRepeat: true });
  await settled();
  expect(requests).toEqual([]);
});

test.each([
  ['while it saves', ({ isSubmitting }) => isSubmitting, 'BUTTON'],
  ['while the form is clean', ({ isDirty }) => !isDirty, 'FORM'],
])('a button that is disabled %s does not drop focus', async (_, isDisabled, tagName) => {
  const { next } = await start({
    renderForm: (props) => (
      <>
        <input aria-label="name" {...props.register('name')} />
        <button disabled={isDisabled(props)}>Save</button>
      </>
    ),
  });
  await field('name').fill('Gate');
  await userEvent.keyboard('{Tab}{Enter}');
  const saving = await next();
  await settled();
  saving.resolve(Response.json({}));
  await shown('Changes saved');
  expect(document.activeElement.tagName).toBe(tagName);
});

async function startInActivity(props) {
  let setMode;
  function Page({ children }) {
    const [mode, set] = useState('visible');
    setMode = set;
    return <Activity mode={mode}>{children}</Activity>;
  }
  const form = await start({ ...props, wrap: (ui) => <Page>{ui}</Page> });
  async function show(mode) {
    setMode(mode);
    await expect.poll(() => one('form').checkVisibility()).toBe(mode === 'visible');
    await nextFrame();
  }
  return { ...form, show };
}

test('a save that ends while an Activity hides the form is reported, and the form comes back clean', async () => {
  const onSuccess = vi.fn();
  const { next, show } = await startInActivity({ onSuccess });
  await field('name').fill('Gate');
  await save();
  const saving = await next();
  await show('hidden');
  saving.resolve(Response.json({}));
  await shown('Changes saved');
  await show('visible');
  await isState('clean');
  await expect.element(field('name')).toHaveValue('Gate');
  expect([onSuccess.mock.calls.length, all('.cue-spinner'), one('form').ariaBusy]).toEqual([1, [], 'false']);
});

test('one that is turned down meanwhile shows a toast, and its message is there on return', async () => {
  const { next, show } = await startInActivity();
  await field('name').fill('Gate');
  await save();
  const saving = await next();
  await show('hidden');
  saving.resolve(Response.json({ errors: { name: ['is taken'] } }, { status: 422 }));
  await shown('name is taken');
  await show('visible');
  await expect.poll(() => one('form').textContent).toContain('is taken');
  await expect.element(field('name')).toHaveValue('Gate');
  await isState('dirty');
});
