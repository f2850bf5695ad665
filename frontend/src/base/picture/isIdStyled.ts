import { rulesOf } from './rulesOf.ts';

/** Reading a selector is slow, and a page has thousands, so each rule is read once. */
const idsByRule = /* @__PURE__ */ new WeakMap<CSSRule, string[]>();

function idsIn(rule: CSSRule): string[] {
  let ids = idsByRule.get(rule);
  if (!ids) {
    const { selectorText = '', cssRules = [], styleSheet } = rule as Partial<CSSStyleRule & CSSImportRule>;
    const innerRules = styleSheet ? rulesOf(styleSheet) : [...cssRules];
    ids = [...(selectorText.match(/#(\\.|[^\s.#:[,>+~)])+/g) ?? []), ...innerRules.flatMap(idsIn)];
    idsByRule.set(rule, ids);
  }
  return ids;
}

/** Gives a check of whether any stylesheet that reaches an element selects by an id. */
export function isIdStyled(element: Element): (id: string) => boolean {
  const { styleSheets = [], adoptedStyleSheets = [] } =
    element.getRootNode() as Partial<DocumentOrShadowRoot>;
  const selected = new Set([...styleSheets, ...adoptedStyleSheets].flatMap(rulesOf).flatMap(idsIn));
  return (id) => selected.has(`#${CSS.escape(id)}`);
}
