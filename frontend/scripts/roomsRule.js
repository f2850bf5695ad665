import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

const SOURCE = join(import.meta.dirname, '../src');
const SHIPPED_SCRIPT = /(?<!\.(test|test-d|stories|fixture))\.tsx?$/;
const RELATIVE_IMPORT = /(?<=from '|import '|import\(')\.[^']+/g;

/** The rooms from whose other folders each room may import. */
const MAY_IMPORT = { entries: ['parts', 'base'], parts: ['parts', 'base'], base: ['base'] };

/** A file's folder in its room, such as `parts/toast`. */
const folderOf = (file) => relative(SOURCE, file).split(sep).slice(0, 2).join('/');
const roomOf = (folder) => folder.split('/')[0];

/** The other folders that a folder's shipped files import from. */
function readImports(folder) {
  const files = readdirSync(join(SOURCE, folder), { recursive: true })
    .filter((name) => SHIPPED_SCRIPT.test(name))
    .map((name) => join(SOURCE, folder, name));
  const imported = files.flatMap((file) =>
    (readFileSync(file, 'utf8').match(RELATIVE_IMPORT) ?? []).map((path) => resolve(dirname(file), path)),
  );
  return [...new Set(imported.map(folderOf))].filter((other) => other !== folder);
}

const importsByFolder = new Map();

function importsOf(folder) {
  if (!importsByFolder.has(folder)) importsByFolder.set(folder, readImports(folder));
  return importsByFolder.get(folder);
}

/** The folders along which imports lead from one folder to another in the same room, if they do. */
function findPath(from, to, visited = new Set()) {
  if (from === to) return [to];
  if (visited.has(from) || roomOf(from) !== roomOf(to)) return undefined;
  visited.add(from);
  for (const next of importsOf(from)) {
    const rest = findPath(next, to, visited);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

function problemWith(from, to) {
  if (from === to) return undefined;
  const rooms = MAY_IMPORT[roomOf(from)];
  if (!rooms.includes(roomOf(to))) {
    return `${from} may import from ${rooms.join(' and ')}, and not from ${to}. Move what it needs there.`;
  }
  const wayBack = findPath(to, from);
  return wayBack && `This closes a cycle: ${[from, ...wayBack].join(' → ')}. Move what they share down.`;
}

/** The ESLint rule that keeps the source in its three rooms, with imports that run one way between their folders. */
export const roomsRule = {
  create(context) {
    const folder = folderOf(context.filename);
    if (!Object.hasOwn(MAY_IMPORT, roomOf(folder)) || SHIPPED_SCRIPT.test(folder)) {
      const message = 'Put this file in a folder of src/entries, src/parts or src/base.';
      return { Program: (node) => context.report({ node, message }) };
    }

    function check({ source }) {
      if (!source?.value?.startsWith('.') || source.value.endsWith('/package.json')) return;
      const message = problemWith(folder, folderOf(resolve(dirname(context.filename), source.value)));
      if (message) context.report({ node: source, message });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
