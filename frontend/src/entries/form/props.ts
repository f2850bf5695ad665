import type { ReactNode } from 'react';
import type { FieldErrors, FieldValues, UseFormRegister, UseFormReturn } from 'react-hook-form';

/** What `renderForm` is given. */
export interface RemoteFormRenderProps<Values extends FieldValues = FieldValues> {
  /** react-hook-form's `register`. */
  register: UseFormRegister<Values>;
  /** Errors by field, from your rules and from the server. */
  errors: FieldErrors<Values>;
  /** Whether a save is under way. */
  isSubmitting: boolean;
  /** Whether the values differ from those last loaded or saved. */
  isDirty: boolean;
  /** The whole react-hook-form object. */
  form: UseFormReturn<Values>;
}

/** The request that `RemoteForm` asks a `fetcher` to make. It is a valid `RequestInit`. */
export interface RemoteFormRequest {
  /** GET to load, POST to save. */
  method: 'GET' | 'POST';
  /** `Accept`, and for a save `Content-Type`. */
  headers: Record<string, string>;
  /** The values as JSON, for a save. */
  body?: string;
  /** Tells a bridged client to leave the feedback to the form. */
  toast: false;
}

/** Makes a request. It gives a `Response` or the parsed data, and may throw, as axios does. */
export type RemoteFormFetcher = (url: string, init: RemoteFormRequest) => Promise<unknown>;

/** The words of `RemoteForm`. */
export interface RemoteFormLabels {
  /** The built-in submit button. */
  save: string;
  /** That button during a save. */
  saving: string;
  /** The toast after a save whose reply has no `notice`. */
  saved: string;
  /** What a screen reader says while the record loads. Default "Loading". */
  loading?: string;
  /** The button after a failed load. */
  retry: string;
  /** What follows that button's text while a `Retry-After` runs, such as "(8 s)". */
  wait?: (seconds: number) => string;
  /** Shown when a load fails and the server gave no message. */
  loadError: string;
  /** Shown when a save fails and the server gave no message. */
  saveError: string;
  /** Shown in place of a save when a field holds a file, given that field's name. */
  fileError?: (field: string) => string;
  /** The guard's question. */
  unsaved: string;
}

/** Props of `RemoteForm`. */
export interface RemoteFormProps<Values extends FieldValues = FieldValues> {
  /** Where values are loaded from with GET, and saved to with a JSON POST. It is also the SWR key. */
  url: string;
  /** Draws the fields. If it draws no submit button, the form adds one. */
  renderForm: (props: RemoteFormRenderProps<Values>) => ReactNode;
  /** Runs after a save, once the form is clean, with the saved values and the reply's body. */
  onSuccess?: (values: Values, reply: unknown) => unknown;
  /** The hook that asks before leaving, such as a router entry's; false for none. Keep it the same across renders. */
  guard?: ((isDirty: boolean, message?: string) => unknown) | false;
  /** Makes the requests. Default: `fetch`. */
  fetcher?: RemoteFormFetcher;
  /** Translates the built-in words. */
  labels?: Partial<RemoteFormLabels>;
  /** The placeholder while loading. Default: a skeleton of three fields. */
  fallback?: ReactNode;
  /** Classes for the `form` element. */
  className?: string;
}
