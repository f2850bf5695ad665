import { AnimatedModal, toast, useToastContext } from 'cuelight';
import { ToastProvider } from 'cuelight/lazy';
import 'cuelight/styles.css';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const log = [];
Object.assign(window, { toast, log });

const remove = () =>
  toast.undoable('Event deleted', { onUndo: () => log.push('undo'), onCommit: () => log.push('commit') });

function Page() {
  const { showToast } = useToastContext();
  const [isOpen, setOpen] = useState(false);
  return (
    <main>
      <h1>Events</h1>
      <input aria-label="Note" />
      <button onClick={() => showToast('Saved', 'success')}>Save</button>
      <button onClick={remove}>Delete</button>
      <button onClick={() => setOpen(true)}>Open ours</button>
      <AnimatedModal isOpen={isOpen} onClose={() => setOpen(false)} aria-label="Ours">
        <button>Edit</button>
      </AnimatedModal>
      <button onClick={() => document.querySelector('#native').showModal()}>Open native</button>
      <dialog id="native" aria-label="Native">
        <button>Edit</button>
      </dialog>
    </main>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <ToastProvider duration={0} {...window.providerProps}>
      <Page />
    </ToastProvider>
  </StrictMode>,
);
