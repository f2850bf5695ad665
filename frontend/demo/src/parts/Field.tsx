import { cloneElement, useId, type ComponentProps, type ReactElement } from 'react';

interface FieldProps {
  label: string;
  error?: string;
  children: ReactElement<ComponentProps<'input'>>;
}

export function Field({ label, error, children }: FieldProps): ReactElement {
  const id = useId();
  return (
    <div className="grid gap-1.5">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {cloneElement(children, {
        id,
        className: 'input',
        'aria-invalid': !!error,
        'aria-describedby': error && `${id}-error`,
      })}
      {error && (
        <p
          id={`${id}-error`}
          className="text-[13px] text-[color-mix(in_srgb,var(--cue-error)_70%,var(--cue-text))]"
        >
          {error}
        </p>
      )}
    </div>
  );
}
