'use client';
import ReactDOM from 'react-dom';

/** Whether the `action` of the form around this component is running. */
export function useIsFormActionRunning(): boolean {
  // React 18 has neither form actions nor this hook, so it cannot be imported by name.
  return ReactDOM.useFormStatus?.().pending ?? false;
}
