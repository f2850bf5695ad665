import * as Dialog from '@radix-ui/react-dialog';
import * as Dropdown from '@radix-ui/react-dropdown-menu';
import * as Picker from '@radix-ui/react-select';
import { OVERLAY, POPUP, QUALITIES, SHEET } from './parts.ts';

export const Select = ({ onPick, container }) => (
  <Picker.Root defaultValue="Low" onValueChange={onPick}>
    <Picker.Trigger aria-label="Quality">
      <Picker.Value />
    </Picker.Trigger>
    <Picker.Portal container={container}>
      <Picker.Content position="popper" style={POPUP}>
        <Picker.Viewport>
          {QUALITIES.map((quality) => (
            <Picker.Item key={quality} value={quality}>
              <Picker.ItemText>{quality}</Picker.ItemText>
            </Picker.Item>
          ))}
        </Picker.Viewport>
      </Picker.Content>
    </Picker.Portal>
  </Picker.Root>
);

export const Modal = ({ open, onClose, children }) => (
  <Dialog.Root open={open} onOpenChange={onClose}>
    <Dialog.Portal>
      <Dialog.Overlay style={OVERLAY} />
      <Dialog.Content aria-describedby={undefined} style={SHEET}>
        <Dialog.Title>Theirs</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
);

export const Menu = ({ onPick }) => (
  <Dropdown.Root>
    <Dropdown.Trigger>Actions</Dropdown.Trigger>
    <Dropdown.Portal>
      <Dropdown.Content style={POPUP}>
        <Dropdown.Item onSelect={onPick}>Rename</Dropdown.Item>
      </Dropdown.Content>
    </Dropdown.Portal>
  </Dropdown.Root>
);
