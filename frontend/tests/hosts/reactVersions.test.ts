import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createHost, run } from './support/hosts.ts';

/** Each minor that the peer range allows, but for the newest, on which `npm test` runs. */
const MINORS = ['18.2', '18.3', '19.0', '19.1', '19.2'];

/**
 * The `browser` tests of whatever leans on how React works inside. A test that needs a newer React skips itself, as with
 * `test.skipIf(!Activity)`.
 */
const FILES = [
  'frontend/src/parts/button/PendingButton.browser.test.tsx',
  'frontend/src/parts/button/formAction.browser.test.tsx',
  'frontend/src/parts/modal/closing/ownEvents.browser.test.tsx',
  'frontend/src/parts/guard/afterSave.browser.test.tsx',
  'frontend/src/base/picture/lifeCycle.browser.test.tsx',
  'frontend/src/base/picture/look.browser.test.tsx',
];

describe.each(MINORS)('React %s', (minor) => {
  const host = createHost(`react-${minor}`);

  test('the browser tests pass on it', { timeout: 600_000 }, async () => {
    const packages = [`react@${minor}`, `react-dom@${minor}`];
    await run(host.dir, 'npm', 'install', '--prefix=.', '--prefer-offline', '--no-audit', ...packages);
    const report = join(host.dir, 'report.json');
    const reporters = ['--reporter=dot', '--reporter=json', `--outputFile.json=${report}`];
    const command = ['npm', 'test', '--', '--project=browser', ...reporters, ...FILES];
    await run('.', 'env', `CUELIGHT_REACT_DIR=${host.dir}`, ...command);

    const { testResults: files } = JSON.parse(readFileSync(report, 'utf8'));
    const passed = files.flatMap((file) => file.assertionResults).filter(({ status }) => status === 'passed');
    const versions = passed.flatMap(({ meta }) => Object.values(meta.versions));
    expect(files).toHaveLength(FILES.length);
    expect(new Set(versions.map((version) => version.split('.', 2).join('.')))).toEqual(new Set([minor]));
  });
});
