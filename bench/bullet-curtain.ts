import type { Browser } from '@playwright/test';
import { newPage } from '../scripts/game-page.js';
import type { StageFile } from '../src/content/schema/stage.js';
import { createGame } from '../src/game/create-game.js';
import { shotsOnScreen } from '../src/game/on-screen.js';
import { encodeReplay } from '../src/game/replays/replay-file.js';
import { simulate } from '../src/game/simulate.js';
import { sampleRate, startSound } from './in-browser.js';

const FULL_BY_TICK = 900;
const LAST_TICK = 2400;

const spiral = (hue: string, turn: number): object => ({
  shape: 'ring',
  count: 17,
  bullet: 'petal',
  hue,
  speed: 1,
  repeat: 60,
  every: 7,
  turn,
});

/** The Gatekeeper's last form, in its own scene, behind a curtain of bullets. */
const STAGE = {
  format: 'starwake-stage',
  version: 2,
  id: 'curtain',
  name: 'Curtain',
  place: 'gate',
  capacity: { bullets: 3000, actors: 200 },
  enemies: {
    keeper: {
      sprite: 'boss-keeper-heart',
      radius: 70,
      boss: { title: 'Curtain', x: 0.5, y: 0.35, phases: [{ name: 'Curtain', health: 1e6, gun: 'curtain' }] },
    },
  },
  patterns: { curtain: { cooldown: 1, emitters: [spiral('violet', 4), spiral('red', -4)] } },
  script: [
    { do: 'scroll', speed: 5 },
    { do: 'boss', enemy: 'keeper' },
  ],
};

/** Frames a second, and the mean count of enemy bullets in view, in a replay of a ship that holds fire at level 3. */
export async function curtainRate(browser: Browser, address: string): Promise<{ rate: number; bullets: number }> {
  const world = createGame({ stage: STAGE as StageFile, invulnerable: true, loadout: { level: 3 } });
  let bullets = 0;
  const replay = simulate(world, 'sitter', LAST_TICK, () => {
    if (world.state.tick > FULL_BY_TICK) bullets += shotsOnScreen(world).length / (LAST_TICK - FULL_BY_TICK);
  });
  const page = await newPage(browser);
  await page.goto(address);
  await page.waitForFunction(() => window.starwake);
  await startSound(page);
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'curtain.replay'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [...encodeReplay(replay)],
  );
  const isFull = (tick: number): boolean =>
    window.starwake.status().stage === 'curtain' && window.starwake.status().tick > tick;
  await page.waitForFunction(isFull, FULL_BY_TICK, { polling: 200 });
  return { rate: await sampleRate(page), bullets: Math.round(bullets) };
}
