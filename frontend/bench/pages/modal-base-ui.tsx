import { Dialog } from '@base-ui/react/dialog';
import { offerModalWorks } from './modalWorks.tsx';

offerModalWorks(({ isOpen, onClose, children }) => (
  <Dialog.Root open={isOpen} onOpenChange={onClose}>
    <Dialog.Portal>
      <Dialog.Backdrop className="backdrop" />
      <Dialog.Popup className="panel">
        <Dialog.Title>Rename</Dialog.Title>
        {children}
      </Dialog.Popup>
    </Dialog.Portal>
  </Dialog.Root>
));
