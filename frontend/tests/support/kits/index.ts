import * as antDesign from './antDesign.tsx';
import * as baseUi from './baseUi.tsx';
import * as headlessUi from './headlessUi.tsx';
import * as mantine from './mantine.tsx';
import * as mui from './mui.tsx';
import * as radix from './radix.tsx';
import * as reactAria from './reactAria.tsx';

/**
 * The same three parts from each real kit, used as its docs show, with no `container` given:
 *
 * - `Select`, named "Quality", which calls `onPick` with the option's text.
 * - `Modal`, with `open`, `onClose` and children.
 * - `Menu`, whose button is "Actions" and whose one item, "Rename", calls `onPick`.
 *
 * A kit that needs a provider also has `Provider`.
 */
export const KITS = {
  Radix: radix,
  'Base UI': baseUi,
  MUI: mui,
  'Ant Design': antDesign,
  Mantine: mantine,
  'Headless UI': headlessUi,
  'React Aria': reactAria,
};
