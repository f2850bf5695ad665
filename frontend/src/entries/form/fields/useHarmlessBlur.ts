'use client';
import { useRef, type DOMAttributes, type FocusEvent } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { fieldsOf, writeQuietly } from './fieldsOf.ts';

type FocusHandlers = Pick<DOMAttributes<HTMLFormElement>, 'onFocusCapture' | 'onBlurCapture' | 'onBlur'>;

const inputOf = (event: FocusEvent): HTMLInputElement => event.target as HTMLInputElement;
const appearanceOf = ({ value, checked }: HTMLInputElement): string => `${checked} ${value}`;

/**
 * react-hook-form reads an input again as focus leaves it. So tabbing past turns 5 into "5", null into false, the
 * address of a picture into an empty list of files, and a value that the input cannot show into "". These handlers,
 * for the `form` element, put back the value of an input that is left as it was found.
 */
export function useHarmlessBlur(form: UseFormReturn): FocusHandlers {
  const appearanceOnFocus = useRef('');
  const putBack = useRef<() => void>(undefined);

  return {
    onFocusCapture(event) {
      appearanceOnFocus.current = appearanceOf(inputOf(event));
    },

    onBlurCapture(event) {
      const input = inputOf(event);
      const field = fieldsOf(form).all.find(({ elements }) => elements.includes(input));
      if (!field || appearanceOf(input) !== appearanceOnFocus.current) return;
      const value: unknown = form.getValues(field.name);
      // react-hook-form's own reading is not announced. A value that the app sets in its `onBlur` is, and must stay.
      let isSetByApp = false;
      const watcher = form.watch((_, { name }) => {
        if (name === field.name) isSetByApp = true;
      });
      putBack.current = () => {
        watcher.unsubscribe();
        if (!isSetByApp) writeQuietly(form, field.name.split(/[.[\]]+/).filter(Boolean), value);
      };
    },

    onBlur() {
      putBack.current?.();
      putBack.current = undefined;
    },
  };
}
