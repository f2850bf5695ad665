import { InlineMessage, PendingButton, useFormInput, useMessage } from 'cuelight';
import { readErrorMessage } from 'cuelight/http';
import { useState, type FormEvent, type ReactElement } from 'react';
import { api, queryClient } from '../api/clients.ts';
import { session } from '../api/session.ts';
import { Field } from '../parts/Field.tsx';
import { Logo } from '../parts/Logo.tsx';
import { DemoControls } from '../shell/DemoControls.tsx';

/** Loads the dashboard afresh, so that nothing of the last session stays. The server's welcome follows in a cookie. */
function enterDashboard(signedIn: { token: string }): void {
  if (session.store(signedIn)) {
    location.replace(location.pathname + location.search);
  } else {
    // With storage blocked, the token would not outlive this page.
    queryClient.clear();
    session.set(signedIn);
  }
}

export function SignIn(): ReactElement {
  const [values, setValue] = useFormInput({ email: 'demo@example.com', password: 'demo' });
  const [showMessage, hideMessage, message] = useMessage(6000);
  const [busy, setBusy] = useState(false);

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    setBusy(true);
    try {
      const { data } = await api.post<{ token: string }>('/session', values, { toast: false });
      enterDashboard(data);
    } catch (error) {
      showMessage({ header: 'You were not signed in', content: await readErrorMessage(error), error: true });
      setBusy(false);
    }
  }

  return (
    <main className="mx-auto grid max-w-sm gap-6 px-4 pt-[12vh] pb-8">
      <title>Sign in · Lookout</title>
      <div className="flex justify-between">
        <Logo />
        <DemoControls />
      </div>
      <form className="card grid gap-5 p-6" onSubmit={(event) => void submit(event)}>
        <div>
          <h1 className="text-xl font-semibold tracking-tight">Sign in</h1>
          <p className="mt-1 text-cue-text-muted">
            This is a demo with no real accounts. Any address works, with the password “demo”.
          </p>
        </div>
        <Field label="Email">
          <input
            type="email"
            autoComplete="off"
            value={values.email}
            onChange={(event) => setValue('email', event.target.value)}
          />
        </Field>
        <Field label="Password">
          <input
            type="password"
            autoComplete="off"
            value={values.password}
            onChange={(event) => setValue('password', event.target.value)}
          />
        </Field>
        <PendingButton type="submit" unstyled className="button button-primary" pending={busy}>
          Sign in
        </PendingButton>
        <InlineMessage {...message} onDismiss={hideMessage} />
      </form>
    </main>
  );
}
