import {
  Dialog,
  DialogPanel,
  DialogTitle,
  Listbox,
  ListboxButton,
  ListboxOption,
  ListboxOptions,
  Menu as Dropdown,
  MenuButton,
  MenuItem,
  MenuItems,
} from '@headlessui/react';
import { OVERLAY, POPUP, QUALITIES, SHEET } from './parts.ts';

export const Select = ({ onPick }) => (
  <Listbox defaultValue="Low" onChange={onPick}>
    <ListboxButton aria-label="Quality">{({ value }) => value}</ListboxButton>
    <ListboxOptions anchor="bottom" style={POPUP}>
      {QUALITIES.map((quality) => (
        <ListboxOption key={quality} value={quality}>
          {quality}
        </ListboxOption>
      ))}
    </ListboxOptions>
  </Listbox>
);

export const Modal = ({ open, onClose, children }) => (
  <Dialog open={open} onClose={onClose} style={{ position: 'relative', zIndex: 50 }}>
    <div style={OVERLAY}>
      <DialogPanel style={SHEET}>
        <DialogTitle>Theirs</DialogTitle>
        {children}
      </DialogPanel>
    </div>
  </Dialog>
);

export const Menu = ({ onPick }) => (
  <Dropdown>
    <MenuButton>Actions</MenuButton>
    <MenuItems anchor="bottom" style={POPUP}>
      <MenuItem>
        <button onClick={onPick}>Rename</button>
      </MenuItem>
    </MenuItems>
  </Dropdown>
);
