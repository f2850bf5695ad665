// @vitest-environment happy-dom
import { act, cleanup, render, renderHook, screen } from '@testing-library/react';
import { FlashToasts, toast, ToastProvider, useUnsavedChangesGuard } from 'cuelight';
import { readErrorMessage, withToasts } from 'cuelight/http';
import { resetFeedback, setInstant, toastLog } from 'cuelight/testing';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { startReplyServer } from '../../../tests/support/servers/replyServer.ts';
import { findFile } from '../form/values/findFile.ts';
import './testing.jsdom.test.tsx';

const server = startReplyServer();

describe('where happy-dom differs from jsdom', () => {
  beforeEach(() => setInstant(true));
  afterEach(() => {
    cleanup();
    resetFeedback();
  });

  test('it has no prompt, so a guard keeps the page', () => {
    const { result } = renderHook(() => useUnsavedChangesGuard(true));
    expect(result.current()).toBe(false);
  });

  test('it has animations, and a countdown starts none that would be cancelled', () => {
    render(<ToastProvider showCountdown />);
    act(() => void toast('Saved'));
    const parts = [...screen.getByRole('group').querySelectorAll('*')];
    expect(parts.some((part) => part.style.transform === 'scaleX(1)')).toBe(true);
    expect(parts.flatMap((part) => part.getAnimations())).toEqual([]);
  });

  test('its clone of a fetched reply is empty, and both a bridge and the app still get the body', async () => {
    const url = server.reply(403, { message: 'That camera is private.' });
    window.happyDOM.setURL(url);
    const response = await withToasts(fetch)(url);
    expect(await response.json()).toEqual({ message: 'That camera is private.' });
    await expect.poll(() => toastLog()[0]?.title).toBe('That camera is private.');
  });

  test('its files have no tag, and are still known for files', async () => {
    const data = new Blob(['{"message":"Too large."}'], { type: 'application/json' });
    expect(await readErrorMessage({ isAxiosError: true, response: { status: 413, data } })).toBe(
      'Too large.',
    );
    expect(findFile({ photo: new File([''], 'porch.jpg') })).toBe('photo');
  });

  test('it has a cookie store, and a flash cookie that comes later is still seen', async () => {
    await act(async () => void render(<FlashToasts />));
    document.cookie = `cuelight-flash=${encodeURIComponent('{"v":1,"toasts":[{"title":"Added"}]}')}`;
    await expect.poll(() => toastLog().map(({ title }) => title)).toEqual(['Added']);
    expect(document.cookie).not.toContain('Added');
  });
});
