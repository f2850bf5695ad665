import { page } from 'vitest/browser';

/** The pixels of an element on screen, each as `[red, green, blue]`. */
export async function pixelsOf(element) {
  const image = new Image();
  image.src = `data:image/png;base64,${await page.screenshot({ element, save: false })}`;
  await image.decode();
  const { width, height } = image;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  return Array.from({ length: width * height }, (_, index) => [...data.subarray(index * 4, index * 4 + 3)]);
}

/** How many pixels are coloured, or too dark or too light for a skeleton in this theme. Text and pictures are. */
export function countInked(pixels, theme) {
  return pixels.filter((channels) => {
    const [low, high] = [Math.min(...channels), Math.max(...channels)];
    return high - low > 12 || (theme === 'dark' ? high > 105 : low < 150);
  }).length;
}

/** How many pixels differ visibly between two pictures of one size. Smoothed edges may differ by a shade. */
export function countChanged(before, after, { by = 8 } = {}) {
  if (before.length !== after.length) throw new Error('The pictures differ in size.');
  return before.filter((channels, index) =>
    channels.some((value, channel) => Math.abs(value - after[index][channel]) > by),
  ).length;
}

/** The box of every element and of every line of text inside an element. */
export function boxesIn(element) {
  const walker = document.createTreeWalker(element);
  const range = document.createRange();
  const boxes = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    range.selectNode(node);
    const rects = node instanceof Element ? node.getClientRects() : range.getClientRects();
    boxes.push(...[...rects].map(({ x, y, width, height }) => [node.nodeName, x, y, width, height].join()));
  }
  return boxes;
}
