import type { ToastApi } from './createToastApi.ts';
import { toast } from './toast.ts';

/** Every method of `toast`, as one object that never changes and never causes a render. */
export function useToast(): ToastApi {
  return toast;
}
