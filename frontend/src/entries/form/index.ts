export { RemoteForm } from './RemoteForm.tsx';
export type { RemoteFormFetcher, RemoteFormLabels, RemoteFormProps, RemoteFormRenderProps } from './props.ts';
