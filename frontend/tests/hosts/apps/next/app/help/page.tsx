export { Help as default } from '../../parts';
