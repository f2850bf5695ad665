import { PICTURE } from '../../base/picture/marks.ts';
import { rulesOf } from '../../base/picture/rulesOf.ts';

/** The stylesheets that a page's picture still needs. */
export interface KeptSheets {
  /** Takes over from those that have left so far. Any that leave later are taken over before the next paint. */
  update: () => void;
  release: () => void;
}

/**
 * A route's stylesheet may go with its route. Call this just before that commit. The rules of any sheet that then
 * leaves the head go on applying inside pictures, and nowhere else.
 */
export function keepStyleSheets(page: Document): KeptSheets {
  // An element forgets its sheet as it leaves the document, but the sheet keeps its rules.
  const sheets = new Map<Node | null, CSSStyleSheet>(
    [...page.styleSheets].map((each) => [each.ownerNode, each]),
  );
  const kept: CSSStyleSheet[] = [];
  const observer = new MutationObserver(takeOver);

  function takeOver(records: MutationRecord[]): void {
    const gone = records.flatMap(({ removedNodes }) => [...removedNodes]).filter((node) => !node.isConnected);
    for (const sheet of gone.flatMap((node) => sheets.get(node) ?? [])) {
      const rules = rulesOf(sheet).map(({ cssText }) => cssText);
      const copy = new (page.defaultView ?? window).CSSStyleSheet({ media: sheet.media.mediaText });
      copy.replaceSync(`:where(${PICTURE}){${rules.join('')}}`);
      kept.push(copy);
      page.adoptedStyleSheets.push(copy);
    }
  }

  observer.observe(page.head, { childList: true });
  return {
    update: () => takeOver(observer.takeRecords()),
    release() {
      observer.disconnect();
      if (kept.length > 0)
        page.adoptedStyleSheets = page.adoptedStyleSheets.filter((each) => !kept.includes(each));
    },
  };
}
