export { toast } from './toast.ts';
export { Toaster } from './Toaster.tsx';
export { useSonner } from './useSonner.ts';
export type { Action, ExternalToast, ToastClassnames, ToasterProps, ToastT, ToastToDismiss } from 'sonner';
