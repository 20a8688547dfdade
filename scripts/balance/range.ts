import { builtIn } from '../../src/content/built-in.js';
import { STAGE_FORMAT, STAGE_VERSION, type StageFile } from '../../src/content/schema/stage.js';
import { TICKS_PER_SECOND } from '../../src/core/state.js';
import { createGame } from '../../src/game/create-game.js';
import { status } from '../../src/game/status.js';
import { step } from '../../src/game/step.js';
import { spawnEnemy } from '../../src/prefabs/enemy.js';
import { sum } from './figures.js';
import { boldIf, markdownTable, type Part } from './part.js';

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
const LAYOUTS: Record<string, { focus: boolean; places: { aside: number; ahead: number }[] }> = {
  'one target, 70 px ahead': { focus: true, places: [{ aside: 0, ahead: 70 }] },
  'one target, 450 px ahead': { focus: true, places: [{ aside: 0, ahead: 450 }] },
  'a file of five': { focus: true, places: [200, 280, 360, 440, 520].map((ahead) => ({ aside: 0, ahead })) },
  'a rank of five, unfocused': {
    focus: false,
    places: [-120, -60, 0, 60, 120].map((aside) => ({ aside, ahead: 300 })),
  },
};

function damagePerSecond(weapon: string, { focus, places }: (typeof LAYOUTS)[string]): number {
  const world = createGame({ stage: RANGE, loadout: { weapon, level: 2 } });
  const [{ x, y }] = status(world).players;
  const targets = places.flatMap(
    ({ aside, ahead }) => spawnEnemy(world, { enemy: 'target', x: x + aside, y: y - ahead }) ?? [],
  );
  while (world.state.outcome === 'playing') step(world, [{ fire: true, focus }]);
  return sum(targets.map((target) => HEALTH - world.components.Health.current[target])) / SECONDS;
}

/** Fires each weapon at still targets. */
export const range: Part = async () => {
  const rows = Object.entries(LAYOUTS).map(([name, layout]) => {
    const damage = WEAPONS.map((weapon) => damagePerSecond(weapon, layout));
    return [name, ...damage.map((value) => boldIf(value === Math.max(...damage), value.toFixed(1)))];
  });
  return { tables: { Range: markdownTable(['Targets', ...WEAPONS], rows) }, targets: () => [] };
};
