/* global toast, problems, moved */
import sharp from 'sharp';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { serveApp } from '../support/servers/serveApp.ts';
import { ENGINES } from './support/engines.ts';
import { createPerson } from './support/person.ts';

let app;
let driver;
let person;

beforeAll(async () => {
  app = await serveApp('journeys');
});
afterAll(() => app?.close());
afterEach(async () => expect(await person.run(() => problems)).toEqual([]));

function inBrowser(launch, options) {
  beforeAll(async () => {
    driver = await launch(options);
    person = createPerson(driver);
    console.log(driver.version);
  });
  afterAll(() => driver?.close());
}

async function open(path) {
  await driver.goto(`${app.url}${path}`);
  await driver.moveTo({ x: 600, y: 5 });
  await expect.poll(() => person.texts('.cue-viewport')).toHaveLength(1);
}

const toastTitles = () => person.texts('.cue-toast[data-state=open] .cue-toast-title');
const modals = () => person.texts('.cue-modal h2');
const whatMoved = () => person.run(() => [...moved].join('|'));

/** How many of the window's pixels are red, and how many are the pale grey of a placeholder. */
async function countPixels() {
  const png = Buffer.from(await driver.screenshot(), 'base64');
  const pixels = await sharp(png).removeAlpha().raw().toBuffer();
  const counts = { red: 0, grey: 0 };
  for (let index = 0; index < pixels.length; index += 3) {
    const [red, green] = pixels.subarray(index, index + 2);
    if (red - green > 120) counts.red += 1;
    else if (red > 200 && red < 250) counts.grey += 1;
  }
  return counts;
}

describe.each(Object.entries(ENGINES))('%s', (_, launch) => {
  describe('with full motion', () => {
    inBrowser(launch, { reducedMotion: false });

    test('toasts stack inside the window without touching, queue, and clear', async () => {
      await open('toasts');
      await person.run(() => {
        for (let count = 1; count <= 6; count++)
          toast.error(`Error ${count}`, { description: 'Why '.repeat(count * 6) });
      });
      await person.find('.cue-backlog', '+2 more');
      await person.find('.cue-toast', 'Error 4');
      const edges = await person.run(() => {
        const boxes = [...document.querySelectorAll('.cue-toast,.cue-backlog')].map((each) =>
          each.getBoundingClientRect(),
        );
        return [
          0,
          ...boxes.sort((a, b) => a.top - b.top).flatMap(({ top, bottom }) => [top, bottom]),
          innerHeight,
        ];
      });
      expect(edges).toHaveLength(12);
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      expect(await whatMoved()).toContain('Error 1');

      await person.click('Clear');
      await expect.poll(() => person.texts('.cue-toast')).toEqual([]);
    });

    test('a toast expires, pauses under the pointer, and can be swiped away', async () => {
      await open('toasts');
      await person.run(() => void toast('Brief', { duration: 300, onRemove: () => toast('Lasting') }));
      const { x, y } = await person.find('.cue-toast', 'Lasting');
      await driver.moveTo({ x, y });
      await expect.poll(() => person.texts('.cue-toast[data-paused]')).toEqual(['Lasting']);

      // sonner follows the pointer only once it has rendered the swipe's direction, so the hand keeps moving until then.
      let distance = 60;
      async function swipeOn() {
        await driver.moveTo({ x: x + distance++, y });
        return person.texts('[data-swiped=true] .cue-toast');
      }
      await driver.holdMouse();
      await expect.poll(swipeOn).toEqual(['Lasting']);
      await driver.releaseMouse();
      await expect.poll(() => person.texts('.cue-toast')).toEqual([]);
    });

    test('the keyboard reaches toasts, acts on one, closes the next, and returns', async () => {
      await open('toasts');
      await person.click('', 'input');
      await person.run(() => {
        toast.info('Older');
        toast.undoable('Deleted', { onUndo: () => (document.title = 'Undone') });
      });
      await person.find('.cue-toast', 'Deleted');
      await person.press('Alt', 't');
      await person.press('Tab');
      expect(await person.focused()).toBe('Undo');
      await person.press('Enter');
      await expect.poll(toastTitles).toEqual(['Older']);
      expect(await person.run(() => document.title)).toBe('Undone');
      await expect.poll(person.focused).toBe('Information');
      await person.press('Escape');
      await expect.poll(person.focused).toBe('Origin');
      expect(await toastTitles()).toEqual([]);
    });

    test.each(['Radix', 'MUI'])(
      "%s's select works in the modal, and Escape closes one layer at a time",
      async (kit) => {
        await open('modal');
        await person.click('Edit');
        await person.click('Hall', `#${kit}`);
        await person.click('Attic', '[role=option]');
        await expect.poll(() => person.texts(`#${kit}`)).toEqual(['Attic']);

        await person.click('Attic', `#${kit}`);
        await person.find('[role=option]', 'Hall');
        await person.press('Escape');
        await expect.poll(() => person.texts('[role=listbox]')).toEqual([]);
        await expect.poll(person.focused).toBe(`${kit} room`);
        expect(await person.texts('.cue-modal[data-state=open] h2')).toEqual(['Camera']);
        await person.press('Escape');
        await expect.poll(modals).toEqual([]);
        await expect.poll(person.focused).toBe('Edit');
        expect(await whatMoved()).toContain('Camera');
      },
    );

    test('Tab stays in the modal, and a toast above it can be used', async () => {
      await open('modal');
      await person.click('Edit');
      await person.click('', '.cue-modal input[aria-label=Name]');
      const stops = [];
      for (let presses = 0; presses < 3; presses++) {
        await person.press('Tab');
        stops.push(await person.focused());
      }
      expect(stops).toEqual(['Radix room', 'MUI room', 'Name']);

      await person.run(() => void toast.error('Offline', { action: { label: 'Retry' } }));
      await person.click('Retry');
      await expect.poll(() => person.texts('.cue-toast')).toEqual([]);
      expect(await person.texts('.cue-modal[data-state=open] h2')).toEqual(['Camera']);
    });

    test('confirm gives false on Escape, waits for its text, shows a failure, and then succeeds', async () => {
      await open('confirm');
      await person.click('Remove');
      await person.find('[role=alertdialog] input');
      await person.press('Escape');
      await expect.poll(() => person.texts('output,[role=alertdialog]')).toEqual(['false']);
      await expect.poll(person.focused).toBe('Remove');

      await person.press('Enter');
      await person.click('Delete');
      await person.click('', '[role=alertdialog] input');
      await person.type('hall');
      await person.press('Enter');
      await person.find('[role=alertdialog] [role=alert]', 'The camera is busy');
      await person.click('Delete');
      await expect.poll(() => person.texts('output,[role=alertdialog]')).toEqual(['false,true']);
    });

    test('Skeletonize shows none of its sample, takes no focus, and moves nothing', async () => {
      const readBoxes = () =>
        [...document.querySelectorAll('article *')].map((each) => each.getBoundingClientRect().toJSON());
      await open('skeleton');
      await person.find('button', 'After');
      const boxes = await person.run(readBoxes);
      const { red, grey } = await countPixels();
      expect(red).toBe(0);
      expect(grey).toBeGreaterThan(8000);
      // The blocks alone would give enough grey, so this checks that the engine accepts the bars' style.
      const readBar = () => getComputedStyle(document.querySelector('article')).textDecorationLine;
      expect(await person.run(readBar)).toBe('underline');
      // The footer holds something kept, so its other child pulses in its place.
      const readPulsing = () => document.getAnimations().map(({ effect }) => effect.target.localName);
      expect(await person.run(readPulsing)).toEqual(['article', 'address']);

      await person.run(() => document.querySelector('button').focus());
      await person.press('Tab');
      expect(await person.focused()).toBe('After');

      await person.click('Load');
      await person.find('button', 'Restart');
      expect((await countPixels()).red).toBeGreaterThan(2000);
      expect(await person.run(readBoxes)).toEqual(boxes);
    });

    test('rows glide to their new places, and focus goes to the next row after a delete', async () => {
      await open('list');
      await person.settled();
      await person.run(() => moved.clear());
      await person.click('Reverse');
      await expect.poll(() => person.texts('tr')).toEqual(['Garage', 'Gate', 'Porch']);
      expect(await whatMoved()).toContain('Garage');

      await person.settled();
      await person.run(() => document.querySelectorAll('td button')[1].focus());
      await person.press('Enter');
      await expect.poll(() => person.texts('tr')).toEqual(['Garage', 'Porch']);
      expect(await person.focused()).toBe('Porch');
    });

    test.each(['start', 'end'])(
      'a list that is live at the %s holds still, counts, and follows',
      async (live) => {
        const topOfRow = () =>
          person.run(() => document.getElementById('event-65').getBoundingClientRect().top);
        await open(`feed/${live}`);
        await person.find('#event-100');
        await person.run(() => document.getElementById('event-65').scrollIntoView({ block: 'center' }));
        const top = await topOfRow();
        for (const count of ['3 new', '6 new']) {
          await person.click('Receive');
          await person.find('button', count);
          expect(await topOfRow()).toBe(top);
        }
        await person.click('6 new');
        await person.find('#event-106');
        await person.click('Receive');
        await person.find('#event-109');
        expect(await person.texts('.cue-new-items')).toEqual([]);
      },
    );

    test('a page leaves, the next takes focus at the top, and Back returns to the old place', async () => {
      await open('first');
      await person.settled();
      await person.run(() => scrollTo(0, 600));
      await person.click('Onward', 'a');
      await expect.poll(person.focused).toBe('Second');
      await person.settled();
      expect([await person.texts('h1'), await person.run(() => scrollY)]).toEqual([['Second'], 0]);
      expect(await whatMoved()).toMatch(/First.*Second/);

      await person.run(() => history.back());
      await expect.poll(() => person.texts('h1')).toEqual(['First']);
      await expect.poll(() => person.run(() => Math.round(scrollY))).toBe(600);
    });

    test("a page's picture keeps its place and its chart, out of the form, while the next page is live", async () => {
      await open('picture');
      await person.run(() => void (document.querySelector('.pane').scrollTop = 70));
      await person.run(() => scrollTo(0, 300));
      await person.find('button', 'Swap');
      const { red } = await countPixels();
      await person.click('Swap');
      const state = await person.run(() => {
        for (const animation of document.getAnimations()) animation.currentTime = 0;
        return {
          events: document.title,
          fields: [...new FormData(document.querySelector('form')).keys()],
          titles: [...document.querySelectorAll('#title')].map((each) => each.textContent),
          tops: [scrollY, document.querySelector('[inert] .pane').scrollTop],
        };
      });
      expect(state).toEqual({ events: 'destroyed', fields: ['next'], titles: ['Next'], tops: [0, 70] });
      expect(red).toBeGreaterThan(5000);
      expect(Math.abs((await countPixels()).red - red)).toBeLessThan(red / 50);
    });
  });

  describe('with reduced motion', () => {
    inBrowser(launch, { reducedMotion: true });

    test('a toast, the modal, the list and a page all work, and none of them moves', async () => {
      await open('modal');
      await person.click('Edit');
      await person.run(() => void toast('Saved'));
      await person.find('.cue-toast', 'Saved');
      await person.press('Escape');
      await expect.poll(modals).toEqual([]);
      expect(await whatMoved()).toBe('');

      await open('list');
      await person.click('Reverse');
      await person.click('Gate');
      await expect.poll(() => person.texts('tr')).toEqual(['Garage', 'Porch']);
      expect(await whatMoved()).toBe('');

      await open('first');
      await person.run(() => scrollTo(0, 600));
      await person.click('Onward', 'a');
      await expect.poll(() => person.texts('h1')).toEqual(['Second']);
      expect(await whatMoved()).toBe('');
    });
  });
});
