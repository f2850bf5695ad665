import { Toaster as Sonner, type ToasterProps } from 'cuelight/sonner';
import { CircleCheckIcon, InfoIcon, Loader2Icon, OctagonXIcon, TriangleAlertIcon } from 'lucide-react';
import { useTheme } from 'next-themes';

const ICONS = {
  success: CircleCheckIcon,
  info: InfoIcon,
  warning: TriangleAlertIcon,
  error: OctagonXIcon,
  loading: Loader2Icon,
};
const icons = Object.fromEntries(
  Object.entries(ICONS).map(([type, Icon]) => [type, <Icon key={type} size={16} />]),
);
const variables = {
  '--normal-bg': 'var(--popover)',
  '--normal-text': 'var(--popover-foreground)',
  '--normal-border': 'var(--border)',
  '--border-radius': 'var(--radius)',
};

/** A `Toaster` with the props that shadcn/ui's `components/ui/sonner.tsx` gives it. */
export function ShadcnToaster(props: ToasterProps) {
  const { theme = 'system' } = useTheme();
  return <Sonner theme={theme} className="toaster group" icons={icons} style={variables} {...props} />;
}
