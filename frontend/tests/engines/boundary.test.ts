import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { buildReleases, startHost } from './support/deploys.ts';
import { ENGINES } from './support/engines.ts';
import { createPerson } from './support/person.ts';

const NEEDS_RELOAD =
  'This page could not be shownThis page needs a reload. There may be a newer version.Reload';

let releases;

beforeAll(async () => {
  releases = await buildReleases();
});

describe.each(Object.entries(ENGINES))('%s', (_, launch) => {
  let driver;
  let person;

  beforeAll(async () => {
    driver = await launch({ reducedMotion: false });
    person = createPerson(driver);
  });
  afterAll(() => driver?.close());

  const headings = () => expect.poll(() => person.texts('h1'));

  async function open(path, folder, options = {}) {
    const host = await startHost(options);
    onTestFinished(host.close);
    host.deploy(folder);
    await driver.goto(host.url + path);
    return host;
  }

  describe.each([
    ['a 404', false],
    ['index.html', true],
  ])('after a deploy, where a missing file gets %s', (_, answersWithIndex) => {
    test.each([
      ['Vite', 'Plain'],
      ['Vite', 'Styled'],
      ['webpack', 'Plain'],
    ])('a %s build offers Reload for its %s page, and goes on working until then', async (bundler, name) => {
      const [oldBuild, newBuild] = releases[bundler];
      const host = await open('/', oldBuild, { answersWithIndex });
      await headings().toEqual(['Home old']);
      host.deploy(newBuild);

      await person.click(name, 'a');
      await expect.poll(() => person.texts('[role=alert]')).toEqual([NEEDS_RELOAD]);
      await person.click('Home', 'a');
      await headings().toEqual(['Home old']);

      await person.click(name, 'a');
      await person.click('Reload');
      await headings().toEqual([`${name} new`]);
    });
  });

  test('a fallback holds its room unseen until its delay has passed', async () => {
    await open('/waiting', releases.Vite[0]);
    await headings().toEqual(['Waiting']);
    const look = () => {
      const heading = document.querySelector('h1');
      return [heading.offsetHeight > 0, getComputedStyle(heading).visibility];
    };
    expect(await person.run(look)).toEqual([true, 'hidden']);
    await person.run(() => document.getAnimations().forEach((animation) => animation.finish()));
    await expect.poll(() => person.run(look)).toEqual([true, 'visible']);
  });
});
