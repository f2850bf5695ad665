import { isObject } from './isObject.ts';

/** Whether a value is an object with named keys. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value);

/** A value of unknown origin, seen as the shape that it may have. Anything but an object has none of its properties. */
export const propertiesOf = <Shape extends object>(value: unknown): Partial<Shape> =>
  isRecord(value) ? (value as Partial<Shape>) : {};

/** An object's tag, such as "Response". Unlike `instanceof`, it holds across frames and test environments. */
export function tagOf(value: unknown): string {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (process.env.NODE_ENV !== 'production' && isObject(value)) {
    // happy-dom gives these no tag.
    const isOfClass = (name: 'File' | 'Blob' | 'FileList'): boolean =>
      typeof globalThis[name] === 'function' && value instanceof globalThis[name];
    return (['File', 'Blob', 'FileList'] as const).find(isOfClass) ?? tag;
  }
  return tag;
}

/** Whether a value is a `Response` of the Fetch API. */
export const isResponse = (value: unknown): value is Response => tagOf(value) === 'Response';

/** The value that some JSON stands for; undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
