/** Whether a value is an object, be it an array or an instance of a class. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
