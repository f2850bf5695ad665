import { Dialog as HeadlessDialog } from '@headlessui/react';
import { Dialog as MuiDialog } from '@mui/material';
import * as Radix from '@radix-ui/react-dialog';
import { AnimatedModal, announce } from 'cuelight';
import { useEffect, useRef } from 'react';
import * as Aria from 'react-aria-components';
import { expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { recordAnnouncements } from '../../../tests/support/announcements.ts';
import { all, one, rect } from '../../../tests/support/dom.ts';

/** Whether some text is in the tree that Chromium gives a screen reader. */
async function isExposed(text) {
  const { frameTree } = await cdp().send('Page.getFrameTree');
  const trees = await Promise.all(
    frameTree.childFrames.map(({ frame }) =>
      cdp().send('Accessibility.getFullAXTree', { frameId: frame.id }),
    ),
  );
  return trees.some(({ nodes }) => nodes.some(({ ignored, name }) => !ignored && name?.value === text));
}

/** A line is soon removed again, so this looks for the region that it was put in. */
async function isRegionExposed() {
  one('.cue-layer > [aria-live=polite]').ariaLabel = 'The region';
  return isExposed('The region');
}

function Native() {
  const ref = useRef(null);
  useEffect(() => ref.current.showModal(), []);
  return <dialog ref={ref}>{inside}</dialog>;
}

const inside = <button>Inside</button>;

const MODALS = {
  AnimatedModal: () => (
    <AnimatedModal isOpen onClose={() => {}} aria-label="Modal">
      {inside}
    </AnimatedModal>
  ),
  'a native dialog': Native,
  MUI: () => <MuiDialog open>{inside}</MuiDialog>,
  'Headless UI': () => (
    <HeadlessDialog open onClose={() => {}}>
      {inside}
    </HeadlessDialog>
  ),
  'React Aria': () => (
    <Aria.Modal isOpen>
      <Aria.Dialog aria-label="Modal">{inside}</Aria.Dialog>
    </Aria.Modal>
  ),
  Radix: () => (
    <Radix.Root open>
      <Radix.Portal>
        <Radix.Content aria-describedby={undefined}>
          <Radix.Title>Modal</Radix.Title>
          {inside}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  ),
};

// This comes first, since it is about modals that are open before anything has been announced.
test('the first call finds the topmost of two open modals, and shows nothing', async () => {
  await render(
    <>
      <dialog>{inside}</dialog>
      <dialog>{inside}</dialog>
    </>,
  );
  for (const dialog of all('dialog').reverse()) dialog.showModal();
  const size = rect(one('dialog')).toJSON();
  const said = recordAnnouncements();
  announce('First');
  await expect.poll(() => said).toEqual(['polite: First']);
  expect(await isRegionExposed()).toBe(true);
  expect([rect(one('dialog')).toJSON(), rect(one('[aria-live=polite]')).width]).toEqual([size, 1]);
});

test.each(Object.keys(MODALS))('it is heard over %s, and as that closes', async (name) => {
  const Modal = MODALS[name];
  const said = recordAnnouncements();
  const app = (isOpen) => (
    <main>
      <p>The page</p>
      {isOpen && <Modal />}
    </main>
  );
  const screen = await render(app(true));
  await expect.poll(() => isExposed('The page')).toBe(false);
  announce('Over it');
  await expect.poll(() => said).toEqual(['polite: Over it']);
  expect(await isRegionExposed()).toBe(true);

  announce('Closed');
  await screen.rerender(app(false));
  await expect.poll(() => said).toEqual(['polite: Over it', 'polite: Closed']);
  expect(await isRegionExposed()).toBe(true);
});
