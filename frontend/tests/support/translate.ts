/** Does what a browser's translation does: each text node is replaced with its words, in capitals, in two `<font>`s. */
export function translatePage(root = document.body) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    if (!text.data.trim() || text.parentElement.closest('script,style,textarea,font')) continue;
    const outer = document.createElement('font');
    outer.appendChild(document.createElement('font')).textContent = text.data.toUpperCase();
    text.replaceWith(outer);
  }
}
