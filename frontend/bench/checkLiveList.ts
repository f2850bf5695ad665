import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright';
import { withPage } from './measure.ts';

interface Setting {
  browser: Browser;
  urlOf: (page: string) => Promise<string>;
  rounds: number;
  /** How long the arrivals go on. */
  seconds: number;
}

type Check = (setting: Setting) => Promise<{ figures: string; isMet: boolean }>;

/** A round is hundreds of arrivals, so a few rounds agree. */
const MAX_ROUNDS = 3;
const SETTLE_MS = 1000;

/** Plays one stream of arrivals. Gives its main-thread milliseconds, and the most that a watched row moved. */
async function playStream(
  { browser, urlOf, seconds }: Setting,
  library: string,
  work: string,
): Promise<{ ms: number; largestMove: number }> {
  const url = `${await urlOf(`feed-${library}`)}?seconds=${seconds}`;
  return withPage(browser, url, async ({ cdp, page, metrics, perform }) => {
    await cdp.send('Runtime.evaluate', { expression: `works[${JSON.stringify(work)}].prepare()` });
    await sleep(SETTLE_MS);
    const before = await metrics();
    const after = await Promise.race([
      perform(work),
      sleep(seconds * 3000 + 5000, undefined, { ref: false }),
    ]);
    if (!after) throw new Error(`The ${library} list never showed the right rows ${work}.`);
    const ms = (after.TaskDuration! - before.TaskDuration!) * 1000;
    return { ms, largestMove: await page.evaluate('window.largestMove') };
  });
}

const costsAtMost =
  (factor: number, work: string): Check =>
  async (setting) => {
    const rounds: { cuelight: number; plain: number }[] = [];
    const libraries: ('cuelight' | 'plain')[] = ['cuelight', 'plain'];
    while (rounds.length < Math.min(setting.rounds, MAX_ROUNDS)) {
      const round = { cuelight: 0, plain: 0 };
      for (const library of libraries.reverse())
        round[library] = (await playStream(setting, library, work)).ms;
      rounds.push(round);
    }
    rounds.sort((a, b) => a.cuelight / a.plain - b.cuelight / b.plain);
    const { cuelight, plain } = rounds[rounds.length >> 1]!;
    const times = `cuelight ${cuelight.toFixed(0)} ms, plain ${plain.toFixed(0)} ms`;
    return {
      figures: `${times}; ${(cuelight / plain).toFixed(2)}×; at most ${factor}×`,
      isMet: cuelight <= plain * factor,
    };
  };

const holdsStill =
  (work: string): Check =>
  async (setting) => {
    const { largestMove } = await playStream(setting, 'cuelight', work);
    return { figures: `the row that is read moves by ${largestMove} px;`, isMet: largestMove === 0 };
  };

/** A list capped at 500 rows, with 20 arrivals a second, by the name of each check. */
export const LIVE_LIST_CHECKS = new Map<string, Check>(
  ['start', 'end'].flatMap((live): [string, Check][] => {
    const at = `at the ${live}`;
    return [
      [`live list ${at}, followed`, costsAtMost(2, `${at}, followed`)],
      [`live list ${at}, scrolled away`, costsAtMost(1.2, `${at}, scrolled away`)],
      [`live list ${at}, still`, holdsStill(`${at}, watched`)],
      [
        `live list ${at}, still with no scroll anchoring`,
        holdsStill(`${at}, watched with no scroll anchoring`),
      ],
    ];
  }),
);
