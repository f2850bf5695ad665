import { Button, Dropdown, Modal as Dialog, Select as Picker } from 'antd';
import { QUALITIES } from './parts.ts';

export { DatePicker } from 'antd';

export const Select = ({ onPick }) => (
  <Picker
    aria-label="Quality"
    defaultValue="Low"
    style={{ width: 120 }}
    options={QUALITIES.map((quality) => ({ value: quality.toLowerCase(), label: quality }))}
    onChange={(_, { label }) => onPick(label)}
  />
);

export const Modal = ({ open, onClose, children }) => (
  <Dialog title="Theirs" open={open} onCancel={onClose}>
    {children}
  </Dialog>
);

export const Menu = ({ onPick }) => (
  <Dropdown trigger={['click']} menu={{ items: [{ key: 'rename', label: 'Rename' }], onClick: onPick }}>
    <Button>Actions</Button>
  </Dropdown>
);
