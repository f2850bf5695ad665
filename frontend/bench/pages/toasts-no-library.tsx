import { offerToastWorks } from './toastWorks.ts';

// What the browser alone costs: a fixed box whose text is written straight to the DOM.
offerToastWorks({
  ui: null,
  show(title) {
    const box = document.body.appendChild(document.createElement('div'));
    box.style.cssText =
      'position: fixed; right: 16px; bottom: 16px; width: 350px; padding: 14px; border: 1px solid';
    return box.appendChild(document.createTextNode(title));
  },
  update: (text, title) => (text.data = title),
});
