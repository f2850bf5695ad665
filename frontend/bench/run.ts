import { execSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { chromiumLaunchOptions, ensureChromium } from '../scripts/chromium.ts';
import { BEST_PEER, CASES, type Case } from './cases.ts';
import { countFramesWhileBlocked } from './checkCompositor.ts';
import { measureCycles } from './checkLeaks.ts';
import { LIVE_LIST_CHECKS } from './checkLiveList.ts';
import { measureWait, measureWork } from './measure.ts';
import { servePages } from './servePages.ts';

const { values } = parseArgs({
  options: {
    rounds: { type: 'string', default: '9' },
    seconds: { type: 'string', default: '30' },
    only: { type: 'string', default: '' },
    skip: { type: 'string', default: '^$' },
  },
});
const rounds = Number(values.rounds);
if (!(Number.isInteger(rounds) && rounds > 0)) throw new Error('--rounds takes a whole number above 0.');
const isWanted = (name: string): boolean => new RegExp(values.only).test(name);

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1]!;
const format = (ms: number): string => (ms === Infinity ? 'not finished in 15 s' : `${ms.toFixed(0)} ms`);

function judge(met: boolean): string {
  if (!met) process.exitCode = 1;
  return met ? 'met' : 'MISSED';
}

ensureChromium();
execSync('npm run --silent build', { stdio: 'inherit' });
const { urlOf, close } = await servePages();
const browser = await chromium.launch(chromiumLaunchOptions());
const ours = new Map<string, number>();

async function runCase({ group, work, isWait, peers: allPeers, floors = [], target }: Case): Promise<void> {
  const peers = allPeers.filter((peer) => !new RegExp(values.skip).test(peer));
  const measure = isWait ? measureWait : measureWork;
  const libraries = ['cuelight', ...peers, ...floors];
  const times = new Map(libraries.map((library) => [library, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    // Each round starts with another library, so that drift in the machine favours none.
    for (const [turn] of libraries.entries()) {
      const library = libraries[(turn + round) % libraries.length]!;
      const taken = times.get(library)!;
      if (taken[0] !== Infinity) taken.push(await measure(browser, await urlOf(`${group}-${library}`), work));
    }
  }
  const timeOf = (library: string): number => median(times.get(library) ?? [NaN]);
  ours.set(work, timeOf('cuelight'));
  const reference =
    target.of === BEST_PEER ? Math.min(...peers.map(timeOf)) : (ours.get(target.of) ?? timeOf(target.of));
  const ratio = timeOf('cuelight') / reference;
  console.log(`${work}: ${libraries.map((library) => `${library} ${format(timeOf(library))}`).join(', ')}`);
  if (!Number.isNaN(ratio))
    console.log(
      `  ${ratio.toFixed(2)}× ${target.of}; at most ${target.factor}× ${judge(ratio <= target.factor)}`,
    );
}

async function checkCycles(name: string, page: string): Promise<void> {
  const [start, end] = await measureCycles(browser, await urlOf(page));
  const isNearStart =
    end!.heapKB < start!.heapKB + 1000 &&
    end!.nodes <= start!.nodes + 50 &&
    end!.listeners <= start!.listeners + 5;
  console.log(`${name}: ${JSON.stringify(start)} → ${JSON.stringify(end)}; ${judge(isNearStart)}`);
}

try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}. Medians of ${rounds} rounds.`,
  );
  for (const each of CASES) if (isWanted(`${each.group} ${each.work}`)) await runCase(each);

  if (isWanted('compositor')) {
    const count = async (work: string): Promise<number> =>
      countFramesWhileBlocked(browser, await urlOf('compositor'), work);
    const control = await count('control: a margin animation');
    for (const work of ['PageTransition', 'AnimatedModal']) {
      const frames = await count(work);
      console.log(
        `${work}: ${frames} new frames with the main thread blocked, a margin animation ${control}; ${judge(frames > control + 2)}`,
      );
    }
  }

  for (const [name, check] of LIVE_LIST_CHECKS) {
    if (!isWanted(name)) continue;
    const { figures, isMet } = await check({ browser, urlOf, rounds, seconds: Number(values.seconds) });
    console.log(`${name}: ${figures} ${judge(isMet)}`);
  }

  if (isWanted('live list memory')) await checkCycles('50,000 arrivals in a live list', 'feed-cuelight');
  if (isWanted('cycles')) await checkCycles('10,000 toast cycles', 'cycles');
  if (isWanted('group memory')) await checkCycles('50,000 toasts into one group', 'toast-group-cycles');
  if (isWanted('modal cycles')) await checkCycles('1,000 modal and confirm cycles', 'modal-cycles');
} finally {
  await browser.close();
  await close();
}
