import { AnimatedModal, type AnimatedModalProps } from 'cuelight';
import { useState, type ReactElement } from 'react';

/** A button, "Open Edit" by default, and the modal that it opens, headed "Edit". */
export function Opener({
  name = 'Edit',
  children,
  ...props
}: Partial<AnimatedModalProps> & { name?: string }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Open {name}</button>
      <AnimatedModal isOpen={open} onClose={() => setOpen(false)} {...props}>
        <h2>{name}</h2>
        {children}
      </AnimatedModal>
    </>
  );
}
