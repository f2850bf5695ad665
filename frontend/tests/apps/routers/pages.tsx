'use client';
import { confirmDialog } from 'cuelight';
import { useEffect, useState } from 'react';

/** A long page whose lower half comes when the test calls `loadRest()`. */
export function Help() {
  const [isLoaded, setIsLoaded] = useState(false);
  useEffect(() => {
    window.loadRest = () => setIsLoaded(true);
    return () => delete window.loadRest;
  }, []);
  return (
    <>
      <h1>Help</h1>
      <div style={{ height: 2000 }} />
      {isLoaded && (
        <>
          <h2 id="faq">Questions</h2>
          <h2 id="größe 1">Sizes</h2>
          <h2 id="100%">Percent</h2>
          <h2>
            {/* eslint-disable-next-line jsx-a11y/anchor-is-valid */}
            <a name="old">Named</a>
          </h2>
          <div style={{ height: 2000 }} />
        </>
      )}
    </>
  );
}

/** Notes each question, and the address at which it was put. */
function ask(message) {
  window.asked = [...(window.asked ?? []), `${message} at ${location.href}`];
  return confirmDialog(message);
}

/** Two forms that share one field. */
export function Forms({ useGuard, asks, children }) {
  const [name, setName] = useState('');
  const options = { ask: asks ? ask : undefined, shouldAsk: globalThis.shouldAsk };
  useGuard(name !== '', 'Really?', options);
  useGuard(name !== '', 'Really?', options);
  return (
    <>
      <h1>{asks ? 'Asking form' : 'Form'}</h1>
      <input aria-label="Name" value={name} onChange={(event) => setName(event.target.value)} />
      {children}
    </>
  );
}

/** Links that lead to no page in this tab. */
export function OtherLinks() {
  return (
    <>
      <a href="/slow" target="_blank">
        New tab
      </a>
      <a href="/help" download>
        Download
      </a>
    </>
  );
}
