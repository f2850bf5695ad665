import * as Dialog from '@radix-ui/react-dialog';
import { offerModalWorks } from './modalWorks.tsx';

offerModalWorks(({ isOpen, onClose, children }) => (
  <Dialog.Root open={isOpen} onOpenChange={onClose}>
    <Dialog.Portal>
      <Dialog.Overlay className="backdrop" />
      <Dialog.Content className="panel" aria-describedby={undefined}>
        <Dialog.Title>Rename</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
));
