import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle, type Import } from './bundleSize.ts';
import { SIZE_CASES, STYLE_BUDGETS, type Budget, type Names } from './sizeBudgets.ts';

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

function report(name: string, size: number, { budget, ceiling = budget }: Budget): void {
  const isOverCeiling = size > ceiling;
  const withinCeiling = size > budget ? 'MISSED' : 'ok';
  const limit = ceiling === budget ? kB(budget) : `${kB(budget)}, held to ${kB(ceiling)}`;
  console.log(`${(isOverCeiling ? 'FAILED' : withinCeiling).padEnd(6)} ${kB(size)} of ${limit}  ${name}`);
  if (isOverCeiling) process.exitCode = 1;
}

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, string | { default: string }>;
};
const scriptFiles = new Map(
  Object.entries(exports).flatMap(([entry, target]) =>
    typeof target === 'string' ? [] : [[`cuelight${entry.slice(1)}`, target.default]],
  ),
);

function toImport({ names, from = 'cuelight' }: Names): Import {
  const file = scriptFiles.get(from);
  if (!file) throw new Error(`${from} is not among the exports in package.json.`);
  return [`{ ${names} }`, file];
}

for (const sizeCase of SIZE_CASES) {
  const parts = sizeCase.and ? [sizeCase, sizeCase.and] : [sizeCase];
  const { size, lazySize } = await bundle(...parts.map(toImport));
  const name = parts.map(({ names, from = 'cuelight' }) => `${names} from ${from}`).join(', and ');
  report(`${name}${lazySize > 0 ? ` (lazy: ${kB(lazySize)})` : ''}`, size, sizeCase);
}

for (const [file, budget] of Object.entries(STYLE_BUDGETS)) {
  report(file, gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length, budget);
}

const NOT_FOR_PRODUCTION = {
  'A development warning': /\[cuelight\]/,
  'A hook for tests': /cuelight\.testing|runInAct|toastLog|cuelight:nowhere|nodeStream|happyDOM/,
};

for (const [entry, file] of scriptFiles) {
  if (entry === 'cuelight/testing') continue;
  const { code } = await bundle(['*', file]);
  for (const [what, sign] of Object.entries(NOT_FOR_PRODUCTION)) {
    if (!sign.test(code)) continue;
    console.log(`${what} is in the production bundle of ${entry}. Guard its call with process.env.NODE_ENV.`);
    process.exitCode = 1;
  }
}
