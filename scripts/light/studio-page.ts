import type { Browser, JSHandle, Page } from '@playwright/test';
import { build, type Rolldown } from 'vite';
import type { Size } from '../../src/browser/view/layout.js';
import type { RendererName } from '../../src/browser/view/renderer-names.js';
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
  /** The window's RGBA pixels, as the browser has composed them. */
  photograph(): Promise<Uint8Array>;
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
  const photograph = async (): Promise<Uint8Array> => {
    const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
    return Buffer.from(await studio.evaluate((it, png) => it.decode(png), data), 'base64');
  };
  return { page, studio, photograph };
}
