import * as Radix from '@radix-ui/react-dialog';
import { AnimatedModal, toast, ToastProvider } from 'cuelight';
import { useEffect, useRef, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { all, one, rect, settled } from '../../../../tests/support/dom.ts';
import { card, mount, recordAnnouncements, shown, STAYS } from '../../../../tests/support/toasts.tsx';

function Native({ open, onClose, children }) {
  const ref = useRef(null);
  useEffect(() => (open ? ref.current.showModal() : ref.current.close()), [open]);
  return (
    <dialog ref={ref} closedby="any" style={{ transform: 'scale(1)', overflow: 'hidden' }} onCancel={onClose}>
      <button>Inside</button>
      {children}
    </dialog>
  );
}

const MODALS = {
  AnimatedModal: ({ open, onClose }) => (
    <AnimatedModal isOpen={open} onClose={onClose} aria-label="Modal">
      <button>Inside</button>
    </AnimatedModal>
  ),
  'a native dialog': Native,
  'a Radix dialog': ({ open, onClose }) => (
    <Radix.Root open={open} onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay style={{ position: 'fixed', inset: 0, zIndex: 2147483647 }} />
        <Radix.Content aria-describedby={undefined} style={{ position: 'fixed', top: 0, zIndex: 2147483647 }}>
          <Radix.Title>Modal</Radix.Title>
          <button>Inside</button>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  ),
};

const isOnTop = (element) =>
  element.contains(document.elementFromPoint(rect(element).x + 30, rect(element).y + 20));

test.each(
  Object.keys(MODALS).flatMap((name) => [
    [name, 'closes'],
    [name, 'unmounts'],
  ]),
)('a toast is usable above %s, and survives when it %s', async (name, ending) => {
  const Modal = MODALS[name];
  const [onClose, onClick] = [vi.fn(), vi.fn((event) => event.preventDefault())];
  const app = (state) => (
    <ToastProvider>
      {state !== 'unmounts' && <Modal open={state === 'open'} onClose={onClose} />}
    </ToastProvider>
  );
  const screen = await render(app('closes'));
  const said = recordAnnouncements();
  toast('Before', { ...STAYS, action: { label: 'Act', onClick } });
  const before = await shown('Before');

  await screen.rerender(app('open'));
  toast('During', STAYS);
  await shown('During');
  expect([isOnTop(before), before.closest('[aria-hidden=true]')]).toEqual([true, null]);

  await userEvent.keyboard('{Alt>}t{/Alt}');
  expect(document.activeElement).toBe(card('During'));
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => document.activeElement).toBe(before);
  await userEvent.tab();
  await expect.element(page.getByRole('button', { name: 'Act' })).toHaveFocus();
  await page.getByRole('button', { name: 'Act' }).click();
  expect([onClick.mock.calls.length, onClose.mock.calls.length]).toEqual([1, 0]);

  await screen.rerender(app(ending));
  await expect.poll(() => one('.cue-layer')?.parentElement).toBe(document.body);
  expect(before.getAnimations()).toEqual([]);
  await page.getByRole('button', { name: 'Act' }).click();
  expect([card('Before'), onClick.mock.calls.length]).toEqual([before, 2]);
  expect(said).toEqual([
    'polite: Notification: Before Act',
    'polite: Press Alt+T to reach it',
    'polite: Notification: During',
  ]);
});

test('it follows the modal that opened last, whatever their order in the page', async () => {
  function Two() {
    const [second, setSecond] = useState(false);
    return (
      <>
        <Native open={second}>
          <button onClick={() => setSecond(false)}>Close second</button>
        </Native>
        <Native open>
          <button onClick={() => setSecond(true)}>Open second</button>
        </Native>
      </>
    );
  }
  await mount({}, <Two />);
  toast('Above', STAYS);
  const above = await shown('Above');
  await page.getByText('Open second').click();
  expect([isOnTop(above), above.closest('dialog')]).toEqual([true, all('dialog')[0]]);
  await page.getByText('Close second').click();
  expect([isOnTop(above), above.closest('dialog')]).toEqual([true, all('dialog')[1]]);
});

test('a provider inside a transformed, clipped ancestor still shows at the corner of the window', async () => {
  await render(
    <div style={{ transform: 'scale(0.5)', overflow: 'hidden', width: 10, height: 10 }}>
      <ToastProvider />
    </div>,
  );
  toast('Free');
  const free = await shown('Free');
  expect([isOnTop(free), rect(free).right, rect(free).bottom]).toEqual([
    true,
    innerWidth - 16,
    innerHeight - 16,
  ]);
});

test('a toast stays usable over a fullscreen element', async () => {
  await mount(
    {},
    <div>
      <button onClick={(event) => event.target.parentElement.requestFullscreen()}>Fullscreen</button>
    </div>,
  );
  toast('Above', STAYS);
  const above = await shown('Above');
  await page.getByText('Fullscreen').click();
  await expect.poll(() => !!document.fullscreenElement && isOnTop(above)).toBe(true);
  await document.exitFullscreen();
  await settled();
  await expect.poll(() => one('.cue-layer').parentElement).toBe(document.body);
});

test("a toast is styled and usable above a web component's modal, which is in a shadow root", async () => {
  const onClick = vi.fn((event) => event.preventDefault());
  await mount({}, <div id="component" />);
  const shadowRoot = one('#component').attachShadow({ mode: 'open' });
  shadowRoot.innerHTML = '<dialog><button>Inside</button></dialog>';
  toast('Above', { ...STAYS, action: { label: 'Act', onClick } });
  const above = await shown('Above');
  const place = rect(above).toJSON();

  shadowRoot.firstChild.showModal();
  await page.getByRole('button', { name: 'Act' }).click();
  expect([onClick.mock.calls.length, rect(above).toJSON()]).toEqual([1, place]);
  shadowRoot.firstChild.close();
  await expect.poll(() => one('.cue-layer').parentElement).toBe(document.body);
});
