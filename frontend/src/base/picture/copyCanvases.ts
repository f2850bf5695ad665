function isInWindow(canvas: HTMLCanvasElement): boolean {
  const { top, bottom, width } = canvas.getBoundingClientRect();
  return width > 0 && bottom > 0 && top < (canvas.ownerDocument.defaultView?.innerHeight ?? 0);
}

/** Once a frame is on screen, WebGL by default keeps nothing that a script could copy. */
function isReadable(canvas: HTMLCanvasElement): boolean {
  try {
    if (canvas.getContext('2d')) return true;
    const webGl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
    return webGl?.getContextAttributes()?.preserveDrawingBuffer ?? true;
  } catch {
    // A worker draws it.
    return true;
  }
}

/** A new canvas with the attributes and the drawing of this one. */
export function copyCanvas(canvas: HTMLCanvasElement): HTMLCanvasElement {
  const copy = canvas.cloneNode() as HTMLCanvasElement;
  if (canvas.width > 0 && canvas.height > 0) copy.getContext('2d')?.drawImage(canvas, 0, 0);
  return copy;
}

/**
 * Copies the drawings in an element, since a chart's clean-up wipes its canvas. The returned function shows the copies.
 * Each canvas is hidden and not replaced, because that clean-up may expect to find it in its parent.
 */
export function copyCanvases(element: Element): () => void {
  const canvases = [...element.querySelectorAll('canvas')].filter(
    (each) => isInWindow(each) && isReadable(each),
  );
  const copies = new Map(canvases.map((canvas) => [canvas, copyCanvas(canvas)]));
  return () => {
    for (const [canvas, copy] of copies) {
      if (!element.contains(canvas)) continue;
      copy.setAttribute('data-cue-stand-in', '');
      canvas.after(copy);
    }
  };
}
