import { AnimatedModal, PendingButton } from 'cuelight';
import { StrictMode, useState } from 'react';
import { useFormStatus } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { all, one, settled } from '../../../tests/support/dom.ts';
import { click } from '../../../tests/support/kits/person.ts';

const names = (selector) => all(`button${selector}`).map((button) => button.textContent);
const spinning = () => names('[data-spinner]');
const blocked = () => names('[aria-disabled=true]');

/** An action that runs until `finish`. React holds up every other action meanwhile, so no test may leave one running. */
function slowAction({ onTestFinished }) {
  const { promise, resolve } = Promise.withResolvers();
  onTestFinished(() => resolve());
  return Object.assign(
    vi.fn(() => promise),
    { finish: resolve },
  );
}

describe.skipIf(!useFormStatus)('in a form with an action', () => {
  test('it stays pending through its spinner and other renders below the form, each time', async (context) => {
    let action;
    function Footer() {
      const [count, setCount] = useState(0);
      return (
        <>
          <PendingButton title={String(count)}>Save</PendingButton>
          <button type="button" onClick={() => setCount(count + 1)}>
            Count
          </button>
        </>
      );
    }
    await render(
      <StrictMode>
        <form action={() => action()}>
          <Footer />
        </form>
      </StrictMode>,
    );
    for (let round = 0; round < 2; round++) {
      action = slowAction(context);
      await click('Save');
      await expect.poll(spinning).toEqual(['Save']);
      await click('Count');
      await click('Save');
      expect([spinning(), action.mock.calls.length]).toEqual([['Save'], 1]);
      action.finish();
      await expect.poll(blocked).toEqual([]);
    }
  });

  test.for([
    ['a click on Save', () => click('Save'), ['Save']],
    ['a click on a button with its own action', () => click('Delete'), ['Delete']],
    ['a click on a button with a value', () => click('Publish'), ['Publish']],
    ['Enter in a field', () => userEvent.type(page.getByLabelText('Name'), '{Enter}'), ['Save']],
    ['requestSubmit()', () => one('form').requestSubmit(), ['Save']],
    ['a click on a plain button', () => click('Plain'), []],
  ])(
    'after %s, only the pressed button is pending, and none takes a press',
    async ([, submit, pressed], context) => {
      const action = slowAction(context);
      await render(
        <form action={action}>
          <input aria-label="Name" />
          <PendingButton>Save</PendingButton>
          <PendingButton formAction={action}>Delete</PendingButton>
          <PendingButton name="intent" value="publish">
            Publish
          </PendingButton>
          <button>Plain</button>
        </form>,
      );
      await submit();
      await expect.poll(blocked).toEqual(['Save', 'Delete', 'Publish']);
      for (const name of blocked()) await click(name);
      await expect.poll(spinning).toEqual(pressed);
      expect([names('[aria-busy=true]'), action.mock.calls.length]).toEqual([pressed, 1]);
      action.finish();
      await expect.poll(blocked).toEqual([]);
    },
  );

  test('a button that mounts during the action is pending too', async (context) => {
    const action = slowAction(context);
    const form = (key) => (
      <form action={action}>
        <PendingButton key={key}>Save</PendingButton>
      </form>
    );
    const { rerender } = await render(form(1));
    await click('Save');
    await rerender(form(2));
    await expect.poll(spinning).toEqual(['Save']);
  });

  test.for([
    ['before', true],
    ['during', false],
  ])(
    'the buttons of a modal that opens %s the action of the form around it are free',
    async ([, isOpen], context) => {
      const [outer, inner, onHelp] = [slowAction(context), slowAction(context), vi.fn()];
      const app = (isOpen) => (
        <form id="outer" action={outer}>
          <PendingButton>Save</PendingButton>
          <AnimatedModal isOpen={isOpen} aria-label="New tag">
            <PendingButton onClick={onHelp}>Help</PendingButton>
            <PendingButton form="outer">Save all</PendingButton>
            <form action={inner}>
              <PendingButton>Add</PendingButton>
            </form>
          </AnimatedModal>
        </form>
      );
      const { rerender } = await render(app(isOpen));
      one('#outer').requestSubmit();
      await expect.poll(spinning).toEqual(['Save']);
      await rerender(app(true));
      await settled();
      expect(blocked()).toEqual(['Save', 'Save all']);

      await click('Help');
      await click('Add');
      await expect.poll(spinning).toEqual(['Save', 'Add']);
      expect([onHelp, inner, outer].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
    },
  );
});
