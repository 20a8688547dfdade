// Drives the production build in a browser, for the screenshots and the benchmark.

import { type Browser, chromium, type Page } from '@playwright/test';
import { serve } from '../src/cli/serve.js';
import type { DifficultyName } from '../src/content/schema/fields.js';
import type { World } from '../src/core/world.js';
import { createGame } from '../src/game/create-game.js';
import { createPilots } from '../src/game/simulate.js';
import { step } from '../src/game/step.js';
import { chromiumOptions } from './browsers.js';

export interface Flight {
  stage: string;
  seed: number;
  difficulty: DifficultyName;
  players?: number;
  renderer?: 'canvas' | 'webgl';
}

declare global {
  interface Window {
    skipTo(tick: number): void;
    runFreely(): void;
  }
}

/** Serves a folder and opens a browser, for as long as `use` takes. */
export async function withSite<Result>(
  folder: string,
  use: (browser: Browser, address: string) => Promise<Result>,
): Promise<Result> {
  const stop = new AbortController();
  const browser = await chromium.launch(chromiumOptions());
  try {
    return await use(browser, await serve({ folder, port: 0, signal: stop.signal }));
  } finally {
    await browser.close();
    stop.abort();
  }
}

export function newPage(browser: Browser): Promise<Page> {
  return browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
}

/** The tick of an expert's flight that `rate` likes best, and its rating. */
export function bestMoment(
  flight: Flight,
  rate: (world: World) => number,
  ticks = Infinity,
): { tick: number; rating: number } {
  const world = createGame(flight);
  const pilots = createPilots(world, 'expert');
  let best = { tick: 0, rating: -Infinity };
  while (world.state.outcome === 'playing' && world.state.tick < ticks) {
    step(
      world,
      pilots.map((fly) => fly(world)),
    );
    const rating = rate(world);
    if (rating > best.rating) best = { tick: world.state.tick, rating };
  }
  return best;
}

/** Opens that same flight in the page, and holds it at a tick. */
export async function openAt(page: Page, address: string, flight: Flight, tick: number): Promise<void> {
  await page.addInitScript(takeOverFrames);
  const query = new URLSearchParams(
    Object.entries({ ...flight, pilot: 'expert' }).map(([name, value]) => [name, String(value)]),
  );
  await page.goto(`${address}?${query}`);
  await page.waitForFunction(() => window.starwake, undefined, { polling: 50 });
  await page.evaluate((target) => window.skipTo(target), tick);
}

/** Runs in the page. Frames wait for `skipTo`, until `runFreely` hands them back to the browser. */
function takeOverFrames(): void {
  const request = requestAnimationFrame.bind(window);
  const { drawImage } = CanvasRenderingContext2D.prototype;
  const { drawElements } = WebGL2RenderingContext.prototype;
  let waiting: FrameRequestCallback[] = [];
  let now = performance.now();
  const play = (milliseconds: number): void => {
    const callbacks = waiting;
    waiting = [];
    now += milliseconds;
    for (const callback of callbacks) callback(now);
  };
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.skipTo = (target) => {
    const left = (): number => target - window.starwake.status().tick;
    play(0);
    // Long frames that draw nothing, and then real ones, so that effects are under way.
    // Canvases off the page are still drawn, since Pixi keeps its tinted sprites in them.
    CanvasRenderingContext2D.prototype.drawImage = function (...given: unknown[]): void {
      if (!this.canvas.isConnected) Reflect.apply(drawImage, this, given);
    };
    WebGL2RenderingContext.prototype.drawElements = () => {};
    while (left() > 40 && window.starwake.status().screen === 'playing') play(116);
    CanvasRenderingContext2D.prototype.drawImage = drawImage;
    while (left() > 0 && window.starwake.status().screen === 'playing') {
      // Emulated WebGL is too slow to draw more than the last of them.
      if (left() <= 2) WebGL2RenderingContext.prototype.drawElements = drawElements;
      play(1000 / 60);
    }
    WebGL2RenderingContext.prototype.drawElements = drawElements;
  };
  window.runFreely = () => {
    window.requestAnimationFrame = request;
    for (const callback of waiting) request(callback);
  };
}
