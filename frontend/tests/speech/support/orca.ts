import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';

const CUSTOMIZATIONS = `
import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.enableKeyEcho = False
orca.settings.sayAllOnLoad = False
orca.settings.pageSummaryOnLoad = False
`;

/** What Orca sent to its voice, followed by the voice's name or its settings. */
const UTTERANCE = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?\{/gs;

/** Orca allows each user one instance, whatever the display. Its `--replace` would end someone's screen reader. */
export function assertNoOtherOrca() {
  const { stdout } = spawnSync('pgrep', ['-u', String(process.getuid()), '-x', 'orca'], { encoding: 'utf8' });
  if (stdout === '') return;
  throw new Error(
    `Orca is already running (process ${stdout.trim()}), and will not start twice. Run the speech tests as another user.`,
  );
}

/** Starts Orca on a desktop. `said()` gives everything that it has spoken so far. */
export async function startOrca(desktop) {
  const logPath = join(desktop.home, 'orca.log');
  desktop.write('.local/share/orca/orca-customizations.py', CUSTOMIZATIONS);
  desktop.write('orca.log', '');
  const child = desktop.start('orca', ['--disable', 'braille', '--debug-file', logPath]);
  const log = openSync(logPath);
  const utterances = [];
  let unfinishedLine = '';

  function said() {
    // Reading from a descriptor goes on from where the last read ended.
    const text = unfinishedLine + readFileSync(log, 'utf8');
    const end = text.lastIndexOf('\n') + 1;
    unfinishedLine = text.slice(end);
    for (const [, words] of text.slice(0, end).matchAll(UTTERANCE)) {
      utterances.push(words.replace(/\s+/g, ' ').trim());
    }
    return utterances;
  }

  await vi.waitUntil(() => said().length > 0 || child.exitCode !== null, { timeout: 60_000 });
  if (child.exitCode !== null) throw new Error(`Orca would not start: ${await child.stdout.toArray()}`);

  return {
    said,
    async stop() {
      closeSync(log);
      await desktop.end(child);
    },
  };
}
