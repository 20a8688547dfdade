// Fires each weapon at fixed targets, and prints the firing-range table of docs/balance.md.
import { builtIn } from '../src/content/built-in.js';
import { STAGE_FORMAT, STAGE_VERSION, type StageFile } from '../src/content/schema/stage.js';
import { TICKS_PER_SECOND } from '../src/core/state.js';
import { createGame } from '../src/game/create-game.js';
import { status } from '../src/game/status.js';
import { step } from '../src/game/step.js';
import { spawnEnemy } from '../src/prefabs/enemy.js';
import { markdownTable, markedCells, sum } from './balance-report.js';

const SECONDS = 20;
const HEALTH = 10_000;
const WEAPONS = Object.keys(builtIn.library.weapons);
const RANGE: StageFile = {
  format: STAGE_FORMAT,
  version: STAGE_VERSION,
  id: 'range',
  name: 'Firing range',
  enemies: { target: { sprite: 'buoy', radius: 24, health: HEALTH } },
  script: [{ do: 'calm', wait: SECONDS * TICKS_PER_SECOND }],
};

/** Each target's place, in pixels from the ship. */
const LAYOUTS: Record<string, { aside: number; ahead: number }[]> = {
  'one target, 70 px ahead': [{ aside: 0, ahead: 70 }],
  'one target, 450 px ahead': [{ aside: 0, ahead: 450 }],
  'a file of five': [200, 280, 360, 440, 520].map((ahead) => ({ aside: 0, ahead })),
  'a rank of five': [-120, -60, 0, 60, 120].map((aside) => ({ aside, ahead: 400 })),
};

function damagePerSecond(weapon: string, layout: (typeof LAYOUTS)[string]): number {
  const world = createGame({ stage: RANGE, loadout: { weapon, level: 2 } });
  const [{ x, y }] = status(world).players;
  const targets = layout.flatMap(
    ({ aside, ahead }) => spawnEnemy(world, { enemy: 'target', x: x + aside, y: y - ahead }) ?? [],
  );
  while (world.state.outcome === 'playing') step(world, [{ fire: true }]);
  return sum(targets.map((target) => HEALTH - world.components.Health.current[target])) / SECONDS;
}

const rows = Object.entries(LAYOUTS).map(([name, layout]) => {
  const damage = WEAPONS.map((weapon) => damagePerSecond(weapon, layout));
  return [name, ...markedCells(damage, Math.max, 1)];
});
console.log(markdownTable(['Targets', ...WEAPONS], rows));
