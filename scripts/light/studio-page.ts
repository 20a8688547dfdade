import type { Browser, JSHandle, Page } from '@playwright/test';
import { build, type Rolldown } from 'vite';
import type { Size } from '../../src/browser/view/layout.js';
import type { RendererName } from '../../src/browser/view/renderer-names.js';
import type { Picture } from './pixels.js';
import type { openStudio, Studio } from './studio.js';

declare const light: { openStudio: typeof openStudio };

const BODY = '<div id="backdrop"></div><div id="field"></div><div id="safe-area"></div>';

export interface Bundle {
  script: string;
  style: string;
}

export interface StudioPage {
  page: Page;
  studio: JSHandle<Studio>;
  unpack(pixels: string): Picture;
  /** The window, as the browser has composed it. */
  photograph(): Promise<Picture>;
  /** The flight's next frames. */
  film(frames: number): Promise<Picture[]>;
}

export async function bundleStudio(): Promise<Bundle> {
  const lib = { entry: 'scripts/light/studio.ts', formats: ['iife' as const], name: 'light' };
  const built = await build({ configFile: false, logLevel: 'error', build: { lib, write: false, minify: false } });
  const [{ output }] = built as Rolldown.RolldownOutput[];
  const styles = output.flatMap((file) => (file.type === 'asset' ? [String(file.source)] : []));
  return { script: output[0].code, style: styles.join('\n') };
}

export async function studioPage(
  browser: Browser,
  bundle: Bundle,
  renderer: RendererName,
  viewport: Size,
): Promise<StudioPage> {
  const page = await browser.newPage({ viewport });
  await page.setContent(`<!doctype html><style>${bundle.style}</style>${BODY}`);
  await page.addScriptTag({ content: bundle.script });
  const studio = await page.evaluateHandle((name) => light.openStudio(name), renderer);
  const session = await page.context().newCDPSession(page);
  const unpack = (pixels: string): Picture => ({ ...viewport, data: Buffer.from(pixels, 'base64') });
  const photograph = async (): Promise<Picture> => {
    const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
    return unpack(await studio.evaluate((it, png) => it.decode(png), data));
  };
  const film = async (count: number): Promise<Picture[]> => {
    // WebGL has all of a frame on its canvas, which is much quicker to read than the window.
    if (renderer === 'webgl') return (await studio.evaluate(filmCanvas, count)).map(unpack);
    const frames: Picture[] = [];
    while (frames.length < count) {
      await studio.evaluate((it) => it.advance());
      frames.push(await photograph());
    }
    return frames;
  };
  return { page, studio, unpack, photograph, film };
}

/** Runs in the page. */
function filmCanvas(studio: Studio, length: number): string[] {
  return Array.from({ length }, () => {
    studio.advance();
    return studio.canvasPixels();
  });
}
