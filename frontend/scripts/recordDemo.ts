// Records a short tour of the demo as the README's animated picture.
import { statSync } from 'node:fs';
import { chromium, type Page } from 'playwright';
import sharp from 'sharp';
import { serveDashboard } from '../demo/server/serveDashboard.ts';
import { chromiumLaunchOptions, ensureChromium } from './chromium.ts';
import { openTour, playTour } from './demoTour.ts';

const PICTURE = 'docs/demo.webp';
const MAX_BYTES = 1_500_000;
const WINDOW = { width: 1040, height: 680 };
/** About as wide as a README is shown. */
const PICTURE_WIDTH = 832;
/** Frames that come closer together than this are left out, to keep the file small. */
const FRAME_MS = 38;
const LAST_FRAME_MS = 1200;

interface Frame {
  png: Buffer;
  shownAt: number;
}

async function record(page: Page, act: () => Promise<void>): Promise<Frame[]> {
  const frames: Frame[] = [];
  const cdp = await page.context().newCDPSession(page);
  cdp.on('Page.screencastFrame', ({ data, sessionId, metadata }) => {
    const frame = { png: Buffer.from(data, 'base64'), shownAt: (metadata.timestamp ?? 0) * 1000 };
    const last = frames.at(-1);
    // The newer picture takes the older one's turn, so that the end of an animation is never the frame left out.
    if (last && frame.shownAt - last.shownAt < FRAME_MS) last.png = frame.png;
    else frames.push(frame);
    cdp.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await cdp.send('Page.startScreencast', { format: 'png', maxWidth: PICTURE_WIDTH });
  await act();
  await cdp.send('Page.stopScreencast');
  return frames;
}

async function save(frames: Frame[]): Promise<void> {
  const delay = frames.map(({ shownAt }, index) =>
    Math.round((frames[index + 1]?.shownAt ?? shownAt + LAST_FRAME_MS) - shownAt),
  );
  const pictures = frames.map(({ png }) => png);
  // At a lower quality, each fade leaves blotches on the dark background.
  await sharp(pictures, { join: { animated: true }, limitInputPixels: false })
    .webp({ delay, quality: 96, effort: 5, smartSubsample: true })
    .toFile(PICTURE);

  const { size } = statSync(PICTURE);
  console.log(`${PICTURE}: ${frames.length} frames, ${size} bytes`);
  if (size > MAX_BYTES) throw new Error(`That is over ${MAX_BYTES} bytes. Shorten the tour.`);
}

ensureChromium();
const server = await serveDashboard(0);
const browser = await chromium.launch(chromiumLaunchOptions());
try {
  const page = await browser.newPage({ viewport: WINDOW });
  await openTour(page, server.url);
  await save(await record(page, () => playTour(page, server.url)));
} finally {
  await browser.close();
  await server.close();
}
