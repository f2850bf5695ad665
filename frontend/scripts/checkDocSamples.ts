import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { pagesIn } from './manual.ts';

const OUT = 'node_modules/.cache/cuelight/samples';

/** What samples may take for granted as the reader's own code. */
const READERS_CODE = `
  type Camera = { id: number; name: string };
  declare const App: () => import('react').ReactNode;
  declare const saveCamera: (signal?: AbortSignal) => Promise<Camera>;
  declare const fetchCameras: () => Promise<Camera[]>;
  declare const signOut: () => void;
`;

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });

const files = pagesIn('.').flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```tsx?\n([^]*?)^```/gm)].map(({ 1: code, index }) => {
    // Padded, so that an error's line number is the page's.
    const line = text.slice(0, index).split('\n').length;
    const file = `${basename(page)}.${line}.tsx`;
    writeFileSync(`${OUT}/${file}`, `${'\n'.repeat(line)}${code}export {};\n`);
    return file;
  });
});

writeFileSync(`${OUT}/reader.d.ts`, READERS_CODE);
writeFileSync(
  `${OUT}/tsconfig.json`,
  JSON.stringify({ extends: resolve('tsconfig.json'), files: [...files, 'reader.d.ts'], include: [] }),
);

const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', OUT], {
  stdio: 'inherit',
});
if (status !== 0) process.exit(1);
console.log(`${files.length} code samples type-check.`);
