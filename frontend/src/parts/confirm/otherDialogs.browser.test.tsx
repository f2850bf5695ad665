import { alertDialog, chooseDialog, ConfirmHost, confirmDialog } from 'cuelight';
import { useUnsavedChangesGuard } from 'cuelight/react-router';
import { useState } from 'react';
import { createMemoryRouter, Link, RouterProvider } from 'react-router';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { axeViolations } from '../../../tests/support/axe.ts';
import { all, capture, one, rect } from '../../../tests/support/dom.ts';
import { click, escape, waitToLose, waitToSee } from '../../../tests/support/kits/person.ts';

const buttons = (selector = '') => all(`.cue-confirm button${selector}`).map((button) => button.textContent);
const focusedText = () => document.activeElement.textContent;

const DISCARD = { value: 'discard', label: 'Discard', tone: 'danger' };
const SAVE = { value: 'save', label: 'Save' };

afterEach(async () => {
  await expect.poll(() => all('dialog').length).toBe(0);
});

describe('alertDialog', () => {
  test.each([
    ['Enter', () => userEvent.keyboard('{Enter}')],
    ['Escape', escape],
    ['its signal', (controller) => controller.abort()],
  ])('it has one button, which has focus, and %s closes it', async (_, close) => {
    const controller = new AbortController();
    const closed = alertDialog({
      title: 'Exported',
      description: 'See your mail.',
      signal: controller.signal,
    });
    await waitToSee('Exported');
    await expect
      .element(page.getByRole('alertdialog', { name: 'Exported' }))
      .toHaveAccessibleDescription('See your mail.');
    expect([buttons(), focusedText(), await axeViolations()]).toEqual([['OK'], 'OK', []]);
    await close(controller);
    expect(await closed).toBeUndefined();
  });

  test("all three kinds take turns in one host, with the host's words", async () => {
    capture('warn');
    await render(<ConfirmHost labels={{ ok: 'Bien', cancel: 'Non', alertTitle: 'Avis' }} />);
    const answers = [
      alertDialog(''),
      chooseDialog({ title: 'Two?', choices: [SAVE] }),
      confirmDialog('Three?'),
      alertDialog({ title: 'Four', confirmLabel: 'Got it' }),
    ];
    for (const [title, expected] of [
      ['Avis', ['Bien']],
      ['Two?', ['Non', 'Save']],
      ['Three?', ['Non', 'Confirm']],
      ['Four', ['Got it']],
    ]) {
      await waitToSee(title);
      expect(buttons()).toEqual(expected);
      await click(expected.at(-1));
    }
    expect(await Promise.all(answers)).toEqual([undefined, 'save', true, undefined]);
  });
});

describe('chooseDialog', () => {
  test.each([
    ['Discard', 'discard'],
    ['Save', 'save'],
    ['None', 0],
    ['Stay', undefined],
  ])('%s gives %s', async (label, value) => {
    const choices = [DISCARD, false, SAVE, { value: 0, label: 'None' }];
    const answer = chooseDialog({ title: 'Save?', choices, cancelLabel: 'Stay' });
    await waitToSee('Save?');
    expect([buttons(), buttons('[data-variant=primary]'), focusedText()]).toEqual([
      ['Stay', 'Discard', 'Save', 'None'],
      ['Save'],
      'Save',
    ]);
    await click(label);
    expect(await answer).toBe(value);
  });

  test('if every choice is dangerous, focus starts on Cancel', async () => {
    const answer = chooseDialog({ title: 'Save?', choices: [DISCARD] });
    await waitToSee('Save?');
    await userEvent.keyboard('{Enter}');
    expect(await answer).toBeUndefined();
  });

  test('while a choice works, it alone is pending and nothing else answers; after a failure another can', async () => {
    const work = Promise.withResolvers();
    const onChoose = vi.fn(() => work.promise);
    const answer = chooseDialog({ title: 'Save?', choices: [DISCARD, { ...SAVE, onChoose }] });
    for (const name of ['Save', 'Save', 'Discard', 'Cancel']) await click(name);
    await escape();
    expect([buttons('[aria-busy=true]'), buttons('[aria-disabled=true]').length]).toEqual([['Save'], 3]);
    work.reject(new Error('The hub is busy.'));
    await waitToSee('The hub is busy.');
    expect([onChoose.mock.calls.length, await axeViolations()]).toEqual([1, []]);
    await click('Discard');
    expect(await answer).toBe('discard');
  });

  test('on a phone, three buttons are stacked at one width', async () => {
    await page.viewport(375, 667);
    void chooseDialog({ title: 'Save?', choices: [DISCARD, SAVE] });
    await waitToSee('Save?');
    const boxes = all('.cue-confirm button').map(rect);
    expect([
      new Set(boxes.map(({ top }) => top)).size,
      new Set(boxes.map(({ width }) => width)).size,
    ]).toEqual([3, 1]);
    await escape();
  });

  test.each([
    ['no choices', undefined, 'has no choices', ['Cancel']],
    ['strings as choices', ['keep'], '{ value, label }', ['Cancel', 'keep']],
    ['a promise as onChoose', [{ ...SAVE, onChoose: Promise.resolve() }], '() => save()', ['Cancel', 'Save']],
  ])('%s gets a warning, and the question is still asked', async (_, choices, warning, expected) => {
    const warnings = capture('warn');
    void chooseDialog({ title: 'Save?', choices });
    await waitToSee('Save?');
    expect([buttons(), warnings()]).toEqual([expected, expect.stringContaining(warning)]);
    await click(expected.at(-1));
  });

  test.each([
    ['Save', '/away', 1],
    ['Discard', '/away', 0],
    ['Cancel', '/', 0],
  ])("as the guard's ask, %s ends at %s", async (label, path, saves) => {
    const save = vi.fn(async () => {});
    function Form() {
      const [isDirty, setDirty] = useState(true);
      const onChoose = () => save().then(() => setDirty(false));
      const ask = async (title) =>
        (await chooseDialog({ title, choices: [DISCARD, { ...SAVE, onChoose }] })) !== undefined;
      useUnsavedChangesGuard(isDirty, 'Save?', { ask });
      return <Link to="/away">Away</Link>;
    }
    const router = createMemoryRouter([
      { path: '/', Component: Form },
      { path: '/away', element: null },
    ]);
    await render(<RouterProvider router={router} />);
    await click('Away');
    await click(label);
    await waitToLose('Save?');
    expect([router.state.location.pathname, save.mock.calls.length, one('dialog')]).toEqual([
      path,
      saves,
      null,
    ]);
  });
});
