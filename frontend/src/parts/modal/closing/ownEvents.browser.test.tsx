import { AnimatedModal } from 'cuelight';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { one } from '../../../../tests/support/dom.ts';
import { click } from '../../../../tests/support/kits/person.ts';

/** Handlers for a form, which note each kind of event that they hear. */
function listener() {
  const heard = new Set();
  function note(event) {
    heard.add(event.type);
    if (event.type === 'submit') event.preventDefault();
  }
  const handlers = { onSubmit: note, onReset: note, onInvalid: note, onInput: note, onChange: note };
  return { heard, handlers: { ...handlers, onKeyDown: (event) => event.key === 'Enter' && note(event) } };
}

async function renderInForm(content) {
  const { heard, handlers } = listener();
  await render(
    <form id="outer" {...handlers}>
      <AnimatedModal isOpen aria-label="New tag">
        {content}
      </AnimatedModal>
    </form>,
  );
  return heard;
}

test("the form around a modal hears nothing of the modal's own form", async () => {
  const inner = listener();
  const outerHeard = await renderInForm(
    <form {...inner.handlers}>
      <input aria-label="Tag" required />
      <button type="reset">Clear</button>
    </form>,
  );
  await click('Tag');
  await userEvent.keyboard('{Enter}a{Enter}');
  await click('Clear');
  expect([...inner.heard].sort()).toEqual(['change', 'input', 'invalid', 'keydown', 'reset', 'submit']);
  expect([...outerHeard]).toEqual([]);
});

test("nor of a form in one of the modal's popups", async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const outerHeard = await renderInForm(createPortal(<form id="popup" onSubmit={onSubmit} />, document.body));
  one('#popup').requestSubmit();
  expect([onSubmit.mock.calls.length, [...outerHeard]]).toEqual([1, []]);
});

test('a modal with no form can hold fields and a button of the form around it', async () => {
  const outerHeard = await renderInForm(
    <>
      <input aria-label="Tag" form="outer" />
      <button form="outer">Save</button>
    </>,
  );
  await click('Tag');
  await userEvent.keyboard('a');
  await click('Save');
  expect([...outerHeard].sort()).toEqual(['change', 'input', 'submit']);
});
