/** A form's `submit` event, of which React's form status says neither the form nor the button. */
interface Submission {
  form: EventTarget | null;
  submitter: HTMLElement | null;
}

/** What a running form action means for a submit button. */
export type FormActionRole = 'none' | 'pressed' | 'bystander';

let latest: Submission | undefined;
const submissionOf = /* @__PURE__ */ new WeakMap<FormData, Submission | undefined>();

function noteSubmission(event: Event): void {
  latest = { form: event.target, submitter: (event as SubmitEvent).submitter };
}

/** Notes each submit in a button's document from now on, for the sake of buttons that mount during an action too. */
export function watchSubmissions(button: HTMLButtonElement): void {
  button.getRootNode().addEventListener('submit', noteSubmission, { capture: true });
}

/** The button that Enter in a field would press. */
const defaultButtonOf = (form: HTMLFormElement): Element | undefined =>
  [...form.elements].find((control) => 'type' in control && control.type === 'submit');

/** The button's part in the action that was started with this data. */
export function roleInAction(button: HTMLButtonElement, data: FormData): FormActionRole {
  if (!submissionOf.has(data)) submissionOf.set(data, latest);
  const submission = submissionOf.get(data);
  const { form } = button;
  if (!form) return 'none';

  // React hands a form's status through a portal, to a modal's own form. An action that began before we listened, as
  // one does before hydration, is taken to be the page's.
  const isOwnAction = submission ? submission.form === form : !form.closest('dialog,[role=dialog]');
  if (!isOwnAction) return 'none';
  const pressed = submission?.submitter?.isConnected ? submission.submitter : defaultButtonOf(form);
  return pressed === button ? 'pressed' : 'bystander';
}
