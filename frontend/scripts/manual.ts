// Reads the manual, for the checks and tests that keep it true.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const CODE_BLOCK = /^```.*\n([^]*?)^```/gm;
const CODE_SPAN = /`[^`\n]*`/g;
const HEADING = /^#+ (.+)$/gm;
const LINK = /\]\(([^)\s]+)\)/g;

/** A page's text with its code blocks blanked, so that a position in it is the same as in the page. */
const proseOf = (text: string): string => text.replace(CODE_BLOCK, (block) => ' '.repeat(block.length));

/** Where each heading starts, by the anchor that GitHub gives it. */
function anchorsIn(text: string): Map<string, number> {
  const anchors = new Map<string, number>();
  for (const { 1: title = '', index } of proseOf(text).matchAll(HEADING)) {
    const name = title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = name;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${name}-${repeat}`;
    anchors.set(anchor, index);
  }
  return anchors;
}

/** The manual's pages in a clone or an installed package, as paths from its root. */
export function pagesIn(root: string): string[] {
  const names = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...names.map((name) => `docs/${name}`)];
}

/** The first code block after a heading, which is named as in a link: `docs/lists.md#a-live-feed`. */
export function sampleAt(address: string): string {
  const [page = '', anchor = ''] = address.split('#');
  const text = readFileSync(page, 'utf8');
  const start = anchorsIn(text).get(anchor) ?? text.length;
  const [block] = text.slice(start).matchAll(CODE_BLOCK);
  if (!block?.[1]) throw new Error(`The manual has no code at ${address}.`);
  return block[1];
}

function leadsSomewhere(link: string, page: string): boolean {
  if (/^https?:/.test(link)) return true;
  const [path, anchor] = link.split('#');
  const file = path ? join(dirname(page), path) : page;
  if (!existsSync(file)) return false;
  return !anchor || anchorsIn(readFileSync(file, 'utf8')).has(anchor);
}

/** Each link to a file or a heading that is not there, as `page: link`. */
export function brokenLinks(root: string): string[] {
  return pagesIn(root).flatMap((page) => {
    const file = join(root, page);
    const prose = proseOf(readFileSync(file, 'utf8')).replace(CODE_SPAN, '');
    const links = Array.from(prose.matchAll(LINK), ([, link = '']) => link);
    return links.filter((link) => !leadsSomewhere(link, file)).map((link) => `${page}: ${link}`);
  });
}
