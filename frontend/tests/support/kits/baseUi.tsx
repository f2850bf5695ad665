import { Dialog, Menu as Dropdown, Select as Picker } from '@base-ui/react';
import { OVERLAY, POPUP, QUALITIES, SHEET } from './parts.ts';

export const Select = ({ onPick }) => (
  <Picker.Root defaultValue="Low" onValueChange={(quality) => onPick(quality)}>
    <Picker.Trigger aria-label="Quality">
      <Picker.Value />
    </Picker.Trigger>
    <Picker.Portal>
      <Picker.Positioner>
        <Picker.Popup style={POPUP}>
          <Picker.List>
            {QUALITIES.map((quality) => (
              <Picker.Item key={quality} value={quality}>
                <Picker.ItemText>{quality}</Picker.ItemText>
              </Picker.Item>
            ))}
          </Picker.List>
        </Picker.Popup>
      </Picker.Positioner>
    </Picker.Portal>
  </Picker.Root>
);

export const Modal = ({ open, onClose, children }) => (
  <Dialog.Root open={open} onOpenChange={onClose}>
    <Dialog.Portal>
      <Dialog.Backdrop style={{ ...OVERLAY, zIndex: undefined }} />
      <Dialog.Popup style={{ ...SHEET, zIndex: undefined }}>
        <Dialog.Title>Theirs</Dialog.Title>
        {children}
      </Dialog.Popup>
    </Dialog.Portal>
  </Dialog.Root>
);

export const Menu = ({ onPick }) => (
  <Dropdown.Root>
    <Dropdown.Trigger>Actions</Dropdown.Trigger>
    <Dropdown.Portal>
      <Dropdown.Positioner>
        <Dropdown.Popup style={POPUP}>
          <Dropdown.Item onClick={onPick}>Rename</Dropdown.Item>
        </Dropdown.Popup>
      </Dropdown.Positioner>
    </Dropdown.Portal>
  </Dropdown.Root>
);
