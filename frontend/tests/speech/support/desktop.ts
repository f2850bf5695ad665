import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { vi } from 'vitest';
import { pathOf } from './programs.ts';

const SPEECH_CONFIG = `
AudioOutputMethod "libao"
AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"
DefaultModule espeak-ng
`;

/** The usual session bus would start desktop services on demand, and one of those mounts a folder in the home. */
const busConfig = (socket) => `
<busconfig>
  <type>session</type>
  <listen>unix:path=${socket}</listen>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>
`;

/** The first line that a program prints, which is how each server tells its address. */
async function firstLineOf(child) {
  for await (const line of createInterface(child.stdout)) return line;
  throw new Error(`${child.spawnfile} ended before it gave its address.`);
}

/** Ends a program along with whatever it started, which shares its process group. */
function kill(child) {
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

/** A display, a bus and a silent voice in a temporary home. Nothing of it reaches the desktop of whoever runs it. */
export function createDesktop() {
  const home = mkdtempSync(join(tmpdir(), 'cuelight-speech-'));
  const speechSocket = join(home, 'speech.sock');
  const children = new Set();
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    SPEECHD_ADDRESS: `unix_socket:${speechSocket}`,
  };

  function write(path, text) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text);
  }

  function start(name, args = []) {
    const child = spawn(pathOf(name), args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    children.add(child);
    return child;
  }

  async function end(child) {
    children.delete(child);
    const isRunning = child.exitCode === null && child.signalCode === null;
    kill(child);
    if (isRunning) await once(child, 'exit');
  }

  // Ctrl+C reaches only our own process group, and no `afterAll` runs then.
  const SIGNALS = ['SIGINT', 'SIGTERM'];
  const abandon = () => close().finally(() => process.exit(1));
  for (const signal of SIGNALS) process.on(signal, abandon);

  async function open() {
    const display = start('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp']);
    env.DISPLAY = `:${await firstLineOf(display)}`;
    write('bus.conf', busConfig(join(home, 'bus')));
    const bus = start('dbus-daemon', ['--config-file', join(home, 'bus.conf'), '--print-address']);
    env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(bus);
    start('at-spi-bus-launcher', ['--launch-immediately', '--a11y=1', '--screen-reader=1']);
    start('openbox');

    write('.libao', 'default_driver=null\n');
    write('.config/speech-dispatcher/speechd.conf', SPEECH_CONFIG);
    start('speech-dispatcher', ['--run-single', '--timeout', '0', '--socket-path', speechSocket]);
    await vi.waitUntil(() => existsSync(speechSocket), { timeout: 30_000 });
  }

  async function close() {
    for (const signal of SIGNALS) process.off(signal, abandon);
    await Promise.all([...children].map(end));
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Presses a key or a chord, such as `alt+t`. `xdotool key` would let go of Alt first, and Orca would take the T. */
  async function press(chord) {
    const keys = chord.split('+');
    const steps = [...keys.map((key) => ['keydown', key]), ...keys.toReversed().map((key) => ['keyup', key])];
    await promisify(execFile)(pathOf('xdotool'), steps.flat(), { env });
  }

  return { home, env, open, close, write, start, end, press };
}
