import { expect } from 'vitest';

/** Text that only the plain view, sonner and our full view hold, in that order. */
const MARKS = ['cue-plain', 'data-sonner-toaster', 'cue-room'];

async function marksIn(urls) {
  const scripts = await Promise.all(urls.map(async (url) => (await fetch(url)).text()));
  return MARKS.filter((mark) => scripts.some((script) => script.includes(mark)));
}

/** For a page that has shown a toast: the view came in scripts that the page's HTML does not name. */
export async function expectViewOutsideFirstPage(page) {
  const html = await (await fetch(page.url())).text();
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = loaded.filter((url) => new URL(url).pathname.endsWith('.js'));
  const isNamed = (url) => html.includes(new URL(url).pathname.split('/').at(-1));
  expect(await marksIn(scripts.filter(isNamed))).toEqual(['cue-plain']);
  expect(await marksIn(scripts)).toEqual(MARKS);
}
