import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { brokenLinks } from './manual.ts';

test('every link in the manual leads somewhere', () => {
  expect(brokenLinks('.')).toEqual([]);
});

test('a missing file, picture or heading is found, and code is neither a link nor a heading', () => {
  const root = mkdtempSync(join(tmpdir(), 'cuelight-manual-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'docs'));
  writeFileSync(
    join(root, 'docs/a.md'),
    '# `Its` shadcn/ui\n## Limits\n## Limits\n```sh\n# comment\nrun[0](x)\n```\n',
  );
  writeFileSync(
    join(root, 'README.md'),
    `# Top\n[a](#top) [b](docs/a.md#its-shadcnui) [c](docs/a.md#limits-1) \`run[0](x)\`
    [d](docs/b.md) ![e](docs/e.webp) [f](#limits) [g](docs/a.md#comment)`,
  );
  expect(brokenLinks(root)).toEqual(
    ['docs/b.md', 'docs/e.webp', '#limits', 'docs/a.md#comment'].map((link) => `README.md: ${link}`),
  );
});
