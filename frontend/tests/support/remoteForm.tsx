import { ToastProvider } from 'cuelight';
import { RemoteForm } from 'cuelight/form';
import { StrictMode } from 'react';
import { expect } from 'vitest';
import { page } from 'vitest/browser';
import { one } from './dom.ts';
import { mount } from './toasts.tsx';

export const VALUES = { id: 7, name: 'Porch', days: 30, zone: { label: 'North' } };
export const field = (name) => page.getByLabelText(name, { exact: true });
export const save = () => page.getByRole('button', { name: /^Sav/ }).click();
export const isGuarded = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
let urlCount = 0;

export const renderForm = ({ register, errors, isDirty }) => (
  <>
    {['name', 'days', 'zone.label', 'extraNote'].map((name) => (
      <p key={name}>
        <input aria-label={name} {...register(name)} />
        <small>{name.split('.').reduce((at, key) => at?.[key], errors)?.message}</small>
      </p>
    ))}
    <select aria-label="mode" {...register('mode')}>
      <option>auto</option>
    </select>
    <output>{isDirty ? 'dirty' : 'clean'}</output>
  </>
);

/** A form whose requests wait until the test answers them. */
export async function start({
  values = VALUES,
  loads = true,
  wrapFetch = (fetcher) => fetcher,
  wrap = (ui) => ui,
  ...props
} = {}) {
  const url = `/settings/${++urlCount}`;
  const requests = [];
  const fetcher = wrapFetch(
    (_, init) => new Promise((resolve, reject) => requests.push({ ...init, resolve, reject })),
  );
  const next = async () => {
    await expect.poll(() => requests.length).toBe(1);
    return requests.shift();
  };
  const answer = async (body, status = 200) => {
    const request = await next();
    request.resolve(
      typeof body === 'string' ? new Response(body || null, { status }) : Response.json(body, { status }),
    );
    return request;
  };
  const screen = await mount(
    {},
    <StrictMode>{wrap(<RemoteForm {...{ url, fetcher, renderForm }} {...props} />)}</StrictMode>,
  );
  if (loads) {
    await answer(values);
    await expect.poll(() => one('form')).not.toBeNull();
    if (values === VALUES) await expect.element(field('name')).toHaveValue('Porch');
  }
  const showUrl = (other) =>
    screen.rerender(
      <ToastProvider>
        <StrictMode>
          <RemoteForm {...{ fetcher, renderForm }} {...props} url={other} />
        </StrictMode>
      </ToastProvider>,
    );
  return { screen, url, requests, next, answer, showUrl };
}

export const isState = (state) => expect.element(page.getByText(state)).toBeVisible();
