// WebKitGTK speaks only classic W3C WebDriver, which neither Playwright nor Puppeteer does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import type { Driver, LaunchOptions, Point } from './driver.ts';

/** WebDriver's codes for the keys that type no character. */
const KEY_CODES: Record<string, string> = {
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Alt: '\uE00A',
  Escape: '\uE00C',
  ArrowDown: '\uE015',
};

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A settings folder for GTK, from which WebKit takes the preference for reduced motion. */
function writeSettings({ reducedMotion }: LaunchOptions): string {
  const folder = mkdtempSync(join(tmpdir(), 'cuelight-webkit-'));
  mkdirSync(join(folder, 'gtk-3.0'));
  writeFileSync(
    join(folder, 'gtk-3.0/settings.ini'),
    `[Settings]\ngtk-enable-animations=${!reducedMotion}\n`,
  );
  return folder;
}

export async function launchWebKit(executablePath: string, options: LaunchOptions): Promise<Driver> {
  const port = await findFreePort();
  const settings = writeSettings(options);
  // In a process group of its own, so that the display, the driver and the browser can be ended together.
  const group = spawn('xvfb-run', ['-a', executablePath, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, XDG_CONFIG_HOME: settings, GSETTINGS_BACKEND: 'memory' },
  });

  function stop(): void {
    if (group.pid && group.exitCode === null) process.kill(-group.pid);
    rmSync(settings, { recursive: true, force: true });
  }

  async function send<Value>(method: string, path: string, body?: object): Promise<Value> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit answered ${path} with ${value.error}: ${value.message}`);
    return value;
  }

  async function openSession(): Promise<{ sessionId: string; capabilities: { browserVersion: string } }> {
    try {
      await vi.waitFor(() => send('GET', '/status'), { timeout: 30_000 });
      return await send('POST', '/session', { capabilities: {} });
    } catch (error) {
      stop();
      throw error;
    }
  }

  const { sessionId, capabilities } = await openSession();
  const session = `/session/${sessionId}`;
  await send('POST', `${session}/window/rect`, { width: 1024, height: 760 });

  const act = (type: 'pointer' | 'key', actions: object[]): Promise<unknown> =>
    send('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] });
  const move = ({ x, y }: Point): object => ({ type: 'pointerMove', x, y, duration: 0 });
  const down = { type: 'pointerDown', button: 0 };
  const up = { type: 'pointerUp', button: 0 };
  const key = (type: string, name: string): object => ({ type, value: KEY_CODES[name] ?? name });

  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (expression) =>
      send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    moveTo: (point) => act('pointer', [move(point)]),
    click: (point) => act('pointer', [move(point), down, up]),
    holdMouse: () => act('pointer', [down]),
    releaseMouse: () => act('pointer', [up]),
    press: (keys) =>
      act('key', [
        ...keys.map((name) => key('keyDown', name)),
        ...keys.toReversed().map((name) => key('keyUp', name)),
      ]),
    screenshot: () => send('GET', `${session}/screenshot`),
    close: () => send('DELETE', session).finally(stop),
  };
}
