import { act, fireEvent, render } from '@testing-library/react';
import axios from 'axios';
import * as cue from 'cuelight';
import { RemoteForm } from 'cuelight/form';
import { attachAxiosToasts, queryToasts, withToasts } from 'cuelight/http';
import { ToastProvider as LazyProvider } from 'cuelight/lazy';
import { toast as sonnerToast } from 'cuelight/sonner';
import { useState } from 'react';
import { SWRConfig } from 'swr';

const { toast } = cue;

function Broken() {
  throw new Error('Broken');
}

function Hooks() {
  const [, setTransient] = cue.useTransientState('idle', 1000);
  cue.useBreakpoint('md');
  return <button onClick={() => setTransient('busy')}>Transient</button>;
}

function App({ later, failing, callback }) {
  const [step, setStep] = useState(0);
  const fetcher = (_url, init) => (init.method === 'GET' ? Promise.resolve({ name: 'Porch' }) : later({}));
  return (
    <cue.ToastProvider historyLength={5} limit={30} showCountdown>
      <button onClick={() => setStep(1)}>Next</button>
      <cue.PageTransition transitionKey={step}>Page {step}</cue.PageTransition>
      <cue.AnimatedList
        items={[step, 2]}
        keyExtractor={String}
        renderItem={(item) => <button>Row {item}</button>}
      />
      <cue.AnimatedModal isOpen onClose={() => {}} aria-label="Modal">
        {step === 0 && <input aria-label="Goes" />}
      </cue.AnimatedModal>
      <cue.Loadable loading={step === 1}>Loaded</cue.Loadable>
      <cue.NavigationProgress active={step === 0} delay={0} />
      <cue.ConnectionStatus status="reconnecting" retryAt={Date.now() + 8000} delay={100} />
      <cue.FlashToasts />
      <cue.NotificationCenter />
      <cue.PendingButton onClick={failing}>Pending</cue.PendingButton>
      <cue.AsyncBoundary onRetry={() => later()} labels={{ retry: 'Again' }}>
        <Broken />
      </cue.AsyncBoundary>
      <SWRConfig value={{ provider: () => new Map() }}>
        <RemoteForm
          url="/camera"
          fetcher={fetcher}
          onSuccess={callback}
          renderForm={() => <button type="submit">Save</button>}
        />
      </SWRConfig>
      <LazyProvider containerId="lazy" />
      <Hooks />
    </cue.ToastProvider>
  );
}

/**
 * Starts every kind of timer and promise that the parts have. `settle` ends the promises, and `callback` is given
 * wherever one of them would call the app back.
 */
export async function startBusyApp(callback) {
  let settle;
  const settled = new Promise((resolve) => (settle = resolve));
  const later = (value) => settled.then(() => value);
  const failing = () => later().then(() => Promise.reject(new Error('Failed')));
  const reply = (status, body) =>
    new Response(JSON.stringify(body), { status, headers: { 'content-type': 'application/json' } });
  const slowReply = () => {
    const pull = (controller) => later().then(() => controller.close());
    return new Response(new ReadableStream({ pull }), { status: 401 });
  };

  let view;
  await act(async () => {
    view = render(<App {...{ later, failing, callback }} />, { onCaughtError() {} });
  });
  for (const name of ['Transient', 'Pending', 'Again', 'Save', 'Next']) {
    await act(async () => void fireEvent.click(view.getByText(name)));
  }

  await act(async () => {
    const bridge = { onStatus: { 401: callback } };
    const client = axios.create({ adapter: failing });
    attachAxiosToasts(client, bridge);
    client.get('/axios').catch(() => {});
    void withToasts(() => later(reply(401, { message: 'Signed out' })), bridge)('/refused');
    void withToasts(() => later(reply(200, { notice: 'Noted' })), bridge)('/noted');
    void withToasts(async () => slowReply(), bridge)('/slow');
    queryToasts(bridge).onError(slowReply(), {});

    toast('Brief', { duration: 100 });
    toast('Faded', { duration: 100, transition: cue.cssTransition({ enter: 'in', exit: 'out' }) });
    toast('Stays', { onDismiss: callback, onClose: callback, onRemove: callback });
    toast('Delayed', { delay: 3000, onOpen: callback });
    toast('Anchored', { anchor: document.body });
    toast('Lazy', { containerId: 'lazy' });
    toast('Unprovided', { containerId: 'none' });
    toast.done(toast('Done', { progress: 0.5 }));
    toast.error('Group error', { group: 'feed' });
    toast.info('Group news', { group: 'feed' });
    toast.undoable('Undoable', { onCommit: callback, onUndo: callback });
    toast.dismiss(toast.undoable('Committing', { onCommit: failing }));
    void toast.promise(failing(), { loading: 'Loading', error: callback, finally: callback });
    void toast.promise(Promise.resolve(), { success: () => later('Worded late'), finally: callback });
    sonnerToast.promise(later(), { loading: 'Loading', success: callback, finally: callback });
    for (const line of ['One', 'Two', 'Three']) cue.announce(line);

    void cue.confirmDialog({ title: 'Working', onConfirm: failing }).then(callback);
    void cue.alertDialog('Waiting').then(callback);
    void cue.chooseDialog({ title: 'Waiting too', choices: [{ value: 1, label: 'One' }] }).then(callback);
  });
  await act(async () => void fireEvent.click(view.getByText('Confirm')));
  fireEvent.keyDown(document.activeElement, { key: 'Escape' });

  return { settle, unmount: view.unmount };
}
