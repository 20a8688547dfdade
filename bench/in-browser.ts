import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from '@playwright/test';
import { bestMoment, type Flight, newPage, openAt } from '../scripts/game-page.js';
import { CAMPAIGN } from '../src/content/built-in.js';
import { bulletsOf } from '../src/core/bullets.js';
import { query } from '../src/core/query.js';
import { TICKS_PER_SECOND } from '../src/core/state.js';

const SAMPLE_SECONDS = 8;
const SETTLING_SECONDS = 0.5;
const SAMPLE_TICKS = SAMPLE_SECONDS * TICKS_PER_SECOND;

export function gzippedSize(folder: string): number {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(join(file.parentPath, file.name))).length, 0);
}

export interface Peak {
  flight: Flight;
  tick: number;
  /** Entities alive at that tick. */
  rating: number;
}

/** The most crowded moment of an expert's flight, or of its boss fight alone. */
export function peakOf(flight: Flight, bossOnly = false): Peak {
  const moment = bestMoment(
    flight,
    (world) =>
      bossOnly && query(world, [world.components.Boss]).length === 0 ? 0 : world.actors.size + bulletsOf(world).length,
    bossOnly ? Infinity : 4 * 60 * TICKS_PER_SECOND,
  );
  return { flight, ...moment };
}

export function busiestBoss(): Peak {
  return CAMPAIGN.map((stage) => peakOf({ stage, seed: 1, difficulty: 'brutal' }, true)).sort(
    (a, b) => b.rating - a.rating,
  )[0];
}

/** Frames a second over the seconds that lead up to a peak, with the sound playing. */
export async function frameRate(browser: Browser, address: string, { flight, tick }: Peak): Promise<number> {
  const page = await newPage(browser);
  await openAt(page, address, flight, Math.max(1, tick - SAMPLE_TICKS));
  await startSound(page);
  await page.evaluate(() => window.runFreely());
  return sampleRate(page);
}

/** Frames a second in each stretch of a whole flight, which begins once its music has been rendered. */
export async function frameRatesThroughout(browser: Browser, address: string, flight: Flight): Promise<number[]> {
  const page = await newPage(browser);
  await openAt(page, address, flight, 1);
  await startSound(page);
  await page.evaluate(() => window.runFreely());
  const rates: number[] = [];
  while (await page.evaluate(() => window.starwake.status().outcome === 'playing')) rates.push(await countFrames(page));
  await page.close();
  return rates;
}

export async function startSound(page: Page): Promise<void> {
  await page.keyboard.press('ShiftLeft');
  await page.waitForFunction(() => window.starwake.diagnostics().sound.track, undefined, { polling: 200 });
}

/** Counts a running page's frames, and closes it. */
export async function sampleRate(page: Page): Promise<number> {
  await countFrames(page, SETTLING_SECONDS);
  const rate = await countFrames(page);
  await page.close();
  return rate;
}

function countFrames(page: Page, length = SAMPLE_SECONDS): Promise<number> {
  return page.evaluate(async (seconds) => {
    const frame = (): Promise<number> => new Promise(requestAnimationFrame);
    const started = await frame();
    let frames = 0;
    for (let now = started; now - started < seconds * 1000; now = await frame()) frames++;
    return frames / seconds;
  }, length);
}

/** The most ticks, over ten real key presses, from the key going down to the ship having moved. */
export async function keyLatency(browser: Browser, address: string): Promise<number> {
  const page = await newPage(browser);
  await page.goto(`${address}?stage=ascent-1&seed=1`);
  await page.waitForFunction(() => window.starwake?.status().tick > 240);
  let worst = 0;
  for (let press = 0; press < 10; press++) {
    const key = press % 2 === 0 ? 'ArrowLeft' : 'ArrowRight';
    const watch = await page.evaluateHandle(() => ({
      ticks: new Promise((resolve) => addEventListener('keydown', resolve, { once: true })).then(async () => {
        const before = window.starwake.status();
        while (window.starwake.status().players[0].x === before.players[0].x) await new Promise(requestAnimationFrame);
        return window.starwake.status().tick - before.tick;
      }),
    }));
    await page.keyboard.down(key);
    worst = Math.max(worst, await watch.evaluate(({ ticks }) => ticks));
    await page.keyboard.up(key);
    await page.waitForTimeout(100);
  }
  await page.close();
  return worst;
}

/** Milliseconds from asking for the page, with nothing cached, to the title having answered a key: the median of three. */
export async function timeToTitle(browser: Browser, address: string): Promise<number> {
  const times: number[] = [];
  for (let visit = 0; visit < 3; visit++) {
    const page = await newPage(browser);
    await page.goto(address, { waitUntil: 'commit' });
    await page.waitForFunction(() => window.starwake, undefined, { polling: 20 });
    await page.keyboard.press('ArrowDown');
    const { focused, now } = await page.evaluate(() => ({
      focused: document.activeElement?.textContent,
      now: performance.now(),
    }));
    if (focused !== 'Continue') throw new Error('The title did not answer a key');
    times.push(now);
    await page.close();
  }
  return times.sort((a, b) => a - b)[1];
}
