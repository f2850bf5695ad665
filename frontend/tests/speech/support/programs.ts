import { existsSync } from 'node:fs';
import { findOnPath } from '../../../scripts/chromium.ts';

/** Where each program is, by name or by its possible paths, and the Debian package that has it. */
const PROGRAMS = {
  orca: { debian: 'orca' },
  Xvfb: { debian: 'xvfb' },
  xdotool: { debian: 'xdotool' },
  xkbcomp: { debian: 'x11-xkb-utils' },
  openbox: { debian: 'openbox' },
  pgrep: { debian: 'procps' },
  'dbus-daemon': { debian: 'dbus-x11' },
  'speech-dispatcher': { debian: 'speech-dispatcher' },
  'at-spi-bus-launcher': { debian: 'at-spi2-core', folders: ['/usr/libexec', '/usr/lib/at-spi2-core'] },
  'sd_espeak-ng': {
    debian: 'speech-dispatcher-espeak-ng',
    folders: ['/usr/lib/speech-dispatcher-modules', '/usr/libexec/speech-dispatcher-modules'],
  },
};

export function pathOf(name) {
  const { folders = [] } = PROGRAMS[name];
  return findOnPath([name]) ?? folders.map((folder) => `${folder}/${name}`).find(existsSync);
}

export function assertInstalled() {
  const missing = Object.keys(PROGRAMS).filter((name) => !pathOf(name));
  if (missing.length === 0) return;
  const packages = missing.map((name) => PROGRAMS[name].debian).join(' ');
  throw new Error(
    `The speech tests need Linux with ${missing.join(', ')}. On Debian: sudo apt-get install ${packages}`,
  );
}
