import {
  Button,
  Dialog,
  Heading,
  ListBox,
  ListBoxItem,
  Menu as Dropdown,
  MenuItem,
  MenuTrigger,
  Modal as Sheet,
  ModalOverlay,
  Popover,
  Select as Picker,
  SelectValue,
} from 'react-aria-components';
import { OVERLAY, POPUP, QUALITIES, SHEET } from './parts.ts';

export const Select = ({ onPick }) => (
  <Picker aria-label="Quality" defaultValue="Low" onChange={onPick}>
    <Button>
      <SelectValue />
    </Button>
    <Popover style={POPUP}>
      <ListBox>
        {QUALITIES.map((quality) => (
          <ListBoxItem key={quality} id={quality}>
            {quality}
          </ListBoxItem>
        ))}
      </ListBox>
    </Popover>
  </Picker>
);

export const Modal = ({ open, onClose, children }) => (
  <ModalOverlay isDismissable isOpen={open} onOpenChange={onClose} style={OVERLAY}>
    <Sheet style={SHEET}>
      <Dialog>
        <Heading slot="title">Theirs</Heading>
        {children}
      </Dialog>
    </Sheet>
  </ModalOverlay>
);

export const Menu = ({ onPick }) => (
  <MenuTrigger>
    <Button>Actions</Button>
    <Popover style={POPUP}>
      <Dropdown>
        <MenuItem onAction={onPick}>Rename</MenuItem>
      </Dropdown>
    </Popover>
  </MenuTrigger>
);
