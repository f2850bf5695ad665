export { toast } from '../toast/api/toast.ts';
