import { useId, type ReactElement } from 'react';

interface ChoiceProps<Value extends string> {
  label: string;
  showLabel?: boolean;
  value: Value;
  options: Record<Value, string>;
  onChange: (value: Value) => void;
}

/** Radio buttons drawn as one segmented control. */
export function Choice<Value extends string>({
  label,
  showLabel,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): ReactElement {
  const name = useId();
  return (
    <fieldset>
      <legend className={showLabel ? 'mb-2 font-medium' : 'sr-only'}>{label}</legend>
      <div className="flex rounded-lg border border-cue-border bg-cue-surface p-0.5">
        {(Object.keys(options) as Value[]).map((option) => (
          <label
            key={option}
            className="relative rounded-md px-2.5 py-1.5 text-[13px] leading-[18px] font-medium text-cue-text-muted outline-cue-focus has-checked:bg-cue-fill has-checked:text-cue-text has-focus-visible:outline-2 sm:px-3 forced-colors:has-checked:underline"
          >
            <input
              type="radio"
              name={name}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
              checked={option === value}
              onChange={() => onChange(option)}
            />
            {options[option]}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
