import { Button, Menu as Dropdown, Modal as Dialog, Select as Picker } from '@mantine/core';
import '@mantine/core/styles.css';
import { QUALITIES } from './parts.ts';

export { MantineProvider as Provider } from '@mantine/core';

export const Select = ({ onPick }) => (
  <Picker aria-label="Quality" defaultValue="Low" data={QUALITIES} onChange={(quality) => onPick(quality)} />
);

export const Modal = ({ open, onClose, children }) => (
  <Dialog title="Theirs" opened={open} onClose={onClose}>
    {children}
  </Dialog>
);

export const Menu = ({ onPick }) => (
  <Dropdown>
    <Dropdown.Target>
      <Button>Actions</Button>
    </Dropdown.Target>
    <Dropdown.Dropdown>
      <Dropdown.Item onClick={onPick}>Rename</Dropdown.Item>
    </Dropdown.Dropdown>
  </Dropdown>
);
