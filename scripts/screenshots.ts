// Takes the pictures in docs/images from the production build, each at a lively moment of a pilot's flight.

import { mkdirSync } from 'node:fs';
import { Side } from '../src/components/values.js';
import { bulletsOf } from '../src/core/bullets.js';
import { query } from '../src/core/query.js';
import { inView } from '../src/core/space.js';
import type { World } from '../src/core/world.js';
import { foes } from '../src/systems/combat/foes.js';
import { bestMoment, type Flight, newPage, openAt, withSite } from './game-page.js';

const SHOTS: Record<string, Flight & { boss: boolean }> = {
  boss: { stage: 'ascent-1', seed: 1, difficulty: 'normal', boss: true },
  ascent: { stage: 'ascent-1', seed: 1, difficulty: 'normal', boss: false },
  intercept: { stage: 'intercept-1', seed: 1, difficulty: 'hard', boss: false },
  siege: { stage: 'siege-1', seed: 1, difficulty: 'hard', boss: false },
  descent: { stage: 'descent-1', seed: 1, difficulty: 'hard', boss: false },
};
/** An explosion is at its best this long after the kill. */
const BLOOM_TICKS = 8;
const LEAD_IN_TICKS = 90;

function liveliness(world: World, wantsBoss: boolean): number {
  const { Boss, Owner, Position } = world.components;
  if (
    query(world, [Boss]).length > 0 !== wantsBoss ||
    !world.events.some(({ type }) => type === (wantsBoss ? 'hit' : 'destroyed'))
  )
    return 0;
  const bullets = bulletsOf(world).filter((bullet) => Owner.side[bullet] === Side.enemies).length;
  const enemies = foes(world).filter((enemy) => inView(world, Position.x[enemy], Position.y[enemy], 30)).length;
  return bullets * enemies;
}

mkdirSync('docs/images', { recursive: true });
await withSite('dist', async (browser, address) => {
  for (const [name, { boss, ...flight }] of Object.entries(SHOTS)) {
    const page = await newPage(browser);
    const { tick } = bestMoment(flight, (world) => liveliness(world, boss));
    await openAt(page, address, { ...flight, renderer: 'webgl' }, tick - LEAD_IN_TICKS);
    // Skipping leaves the page no time to decode its scenery.
    await page.waitForTimeout(1500);
    await page.evaluate((target) => window.skipTo(target), tick + BLOOM_TICKS);
    await page.screenshot({ path: `docs/images/${name}.jpg`, quality: 88, animations: 'disabled' });
    await page.close();
  }
});
