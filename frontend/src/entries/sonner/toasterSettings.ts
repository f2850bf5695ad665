import { clsx } from 'clsx';
import type { ToasterProps } from 'sonner';
import type { ToastSwipeDirection } from '../../parts/toast/provider/props.ts';
import { toSettings, type Settings } from '../../parts/toast/provider/settings.ts';
import type { Side } from '../../parts/toast/types.ts';
import { toDuration } from './convert.ts';
import { offsetsOf } from './offsets.ts';

const SWIPE_TOWARDS: Record<Side, ToastSwipeDirection> = {
  top: 'up',
  bottom: 'down',
  left: 'left',
  right: 'right',
};

/** sonner's variables start out as our theme's, so that one theme serves every toast until the app sets them. */
const THEME_VARIABLES = {
  '--normal-bg': 'var(--cue-surface)',
  '--normal-text': 'var(--cue-text)',
  '--normal-border': 'var(--cue-border)',
  '--border-radius': 'var(--cue-radius)',
};

/** The name that sonner gives its region, such as "Notifications alt+T". */
function regionName(
  { customAriaLabel, containerAriaLabel = 'Notifications' }: ToasterProps,
  hotkey: string[],
): string {
  const keys = hotkey.map((key) => key.replace(/Key|Digit/, ''));
  return customAriaLabel ?? `${containerAriaLabel} ${keys.join('+')}`;
}

/** The props of sonner's `Toaster` as our settings, with sonner's defaults. */
export function toasterSettings(props: ToasterProps): Settings {
  const { theme = 'light', hotkey = ['altKey', 'KeyT'], gap = 14, style } = props;
  const {
    closeButtonAriaLabel = 'Close toast',
    closeButton = props.closeButton,
    duration = props.duration,
    toasterId,
    ...toastOptions
  } = props.toastOptions ?? {};

  const settings = toSettings({
    containerId: props.id,
    theme,
    hotkey,
    gap,
    // Our `style` is around the stacks, where a transform would have them placed against that box and not the window.
    style: { ...style, transform: undefined, translate: undefined },
    position: props.position,
    dir: props.dir,
    icons: props.icons,
    visibleToasts: props.visibleToasts,
    expand: props.expand ?? false,
    richColors: props.richColors ?? false,
    duration: toDuration(duration),
    closeButton: closeButton ? 'always' : false,
    closeButtonPosition: 'corner',
    pauseOnFocusLoss: false,
    ...offsetsOf(props),
    swipeDirection: props.swipeDirections?.map((side) => SWIPE_TOWARDS[side]),
    className: clsx('cue-sonner', props.className),
    ariaLabel: regionName(props, hotkey),
    labels: { close: closeButtonAriaLabel },
    toastOptions: { ...toastOptions, invert: props.invert },
  });

  // sonner declares its variables on each list, where they would hide those of the viewport around it.
  const variables = Object.entries(style ?? {}).filter(([name]) => name.startsWith('--'));
  return {
    ...settings,
    limit: settings.hasOwnLimit ? settings.limit : 3,
    errorDuration: settings.duration,
    mirrorsInRtl: false,
    listStyle: Object.fromEntries([...Object.entries(THEME_VARIABLES), ...variables]),
  };
}
