'use client';
import { memo, type NamedExoticComponent, type RefObject } from 'react';
import ReactDOM from 'react-dom';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { roleInAction, watchSubmissions, type FormActionRole } from './submissions.ts';

interface FormActionWatcherProps {
  /** An element inside the button, which comes before the watcher. */
  label: RefObject<Element | null>;
  /** It must be the same function in every render. */
  onChange: (role: FormActionRole) => void;
}

function StatusReader({ label, onChange }: FormActionWatcherProps): null {
  // React 18 has neither form actions nor this hook, so it cannot be imported by name.
  const data = ReactDOM.useFormStatus?.().data;

  useClientLayoutEffect(() => {
    const button = label.current?.closest('button');
    if (!button) return;
    watchSubmissions(button);
    onChange(data ? roleInAction(button, data) : 'none');
  }, [data, label, onChange]);

  return null;
}

/**
 * Tells a button of its part in its form's `action`. In React 19.0 and 19.1, a render that starts below the form
 * resets the status of every reader that it reaches, even a memoized one. This parent stops such a render short of it.
 */
export const FormActionWatcher: NamedExoticComponent<FormActionWatcherProps> = /* @__PURE__ */ memo(
  function FormActionWatcher(props) {
    return <StatusReader {...props} />;
  },
);
