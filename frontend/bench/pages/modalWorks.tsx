import { useState, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { pause, render, type Work } from './harness.ts';

export interface ModalProps {
  isOpen: boolean;
  onClose: () => void;
  children: ReactNode;
}

const TIMES = 3;
/** Each entry and exit ends before the next begins. */
const BETWEEN_STEPS_MS = 400;
/** A row and its cells are ten elements. */
const COLUMNS = Array.from({ length: 9 }, (_, column) => column);

/** Base UI and Radix have no look of their own, so they are given the backdrop, panel and motion that the others have. */
const LOOK = `
  .backdrop { position: fixed; inset: 0; background: #0006; animation: fade-in 200ms }
  .panel { position: fixed; inset: 0; width: 464px; height: fit-content; margin: auto; padding: 24px; border-radius: 16px;
    background: #fff; box-shadow: 0 8px 24px -6px #0002; animation: fade-in 200ms, grow 200ms }
  .backdrop:is([data-closed], [data-state=closed]) { animation: fade-out 200ms forwards }
  .panel:is([data-closed], [data-state=closed]) { animation: fade-out 200ms forwards, shrink 200ms forwards }
  @keyframes fade-in { from { opacity: 0 } }
  @keyframes fade-out { to { opacity: 0 } }
  @keyframes grow { from { transform: scale(0.95) } }
  @keyframes shrink { to { transform: scale(0.95) } }`;

function Table({ elements }: { elements: number }): ReactElement {
  const rows = Array.from({ length: elements / (COLUMNS.length + 1) }, (_, row) => (
    <tr key={row}>
      {COLUMNS.map((column) => (
        <td key={column}>{`Cell ${row}.${column}`}</td>
      ))}
    </tr>
  ));
  return (
    <table>
      <tbody>{rows}</tbody>
    </table>
  );
}

function Opener({ Modal }: { Modal: ComponentType<ModalProps> }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button id="open" onClick={() => setOpen(true)}>
        Rename
      </button>
      <Modal isOpen={isOpen} onClose={close}>
        {/* eslint-disable-next-line jsx-a11y/no-autofocus -- MUI alone would not focus it, and so would draw no caret */}
        <input id="name" aria-label="Name" autoFocus />
        <button id="close" onClick={close}>
          Close
        </button>
      </Modal>
    </>
  );
}

function press(id: string): void {
  const button = document.getElementById(id);
  button?.focus();
  button?.click();
}

function openAndClose(Modal: ComponentType<ModalProps>, elements: number): Work {
  let timesUsable = 0;
  return {
    prepare: () =>
      render(
        <>
          <Opener Modal={Modal} />
          <Table elements={elements} />
        </>,
      ),
    async run() {
      for (let count = 0; count < TIMES; count++) {
        press('open');
        await pause(BETWEEN_STEPS_MS);
        const field = document.querySelector('#name:focus');
        if (field?.checkVisibility({ opacityProperty: true })) timesUsable += 1;
        press('close');
        await pause(BETWEEN_STEPS_MS);
      }
    },
    isShown: () => timesUsable === TIMES && !document.getElementById('name'),
  };
}

/** Gives the page the same work for every modal: to open and close three times over a table. */
export function offerModalWorks(Modal: ComponentType<ModalProps>): void {
  document.head.appendChild(document.createElement('style')).textContent = LOOK;
  window.works = {
    'over 10,000 elements': openAndClose(Modal, 10_000),
    'over 100,000 elements': openAndClose(Modal, 100_000),
  };
}
