export { ToastProvider } from './ToastProvider.tsx';
