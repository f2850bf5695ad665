import './withoutDevTools.ts';
import './noteReactVersion.ts';
import 'cuelight/styles.css';
import { afterEach } from 'vitest';
import { commands, page } from 'vitest/browser';
import { setMotionPreference } from '../../src/base/motion/preference.ts';

afterEach(async () => {
  setMotionPreference('system');
  await commands.emulateMedia({ reducedMotion: null, forcedColors: null, contrast: null, colorScheme: null });
  if (innerWidth !== 1024 || innerHeight !== 768) await page.viewport(1024, 768);
});
