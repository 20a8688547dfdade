import { Container, type WebGLRenderer } from 'pixi.js';
import { Atlas } from '../../src/browser/view/atlas.js';
import type { Pictures } from '../../src/browser/view/pictures.js';
import { PixiScene } from '../../src/browser/view/pixi-scene.js';
import { createRenderer } from '../../src/browser/view/renderer.js';
import { NOBODY, Side } from '../../src/components/values.js';
import { builtIn } from '../../src/content/built-in.js';
import { teleport } from '../../src/core/entities.js';
import { createGame } from '../../src/game/create-game.js';
import { step } from '../../src/game/step.js';
import { spawnBullet } from '../../src/prefabs/bullet.js';
import { spawnEnemy } from '../../src/prefabs/enemy.js';
import { flyingPlayers } from '../../src/systems/player/ships.js';
import { renderSystem } from '../../src/systems/render.js';
import { FIELD, firstLife, LIFE_TICKS, nextLaunch, RADIUS, SHIP, SPEED, type Storm, TARGETS } from './scene.js';

/** Storm as a stage: every system of the game runs, and its own render system and Pixi scene draw it. */
export async function starwakeStorm(bullets: number, pictures: Pictures): Promise<Storm> {
  const { library } = builtIn;
  const world = createGame(
    {
      stage: {
        format: 'starwake-stage',
        version: 1,
        id: 'storm',
        name: 'Storm',
        field: FIELD,
        capacity: { bullets, actors: 200 },
        enemies: { target: { sprite: 'mite', radius: RADIUS.target, health: 1_000_000 } },
        script: [{ do: 'calm', wait: 400_000 }],
      },
      invulnerable: true,
    },
    {
      stages: {},
      library: {
        ...library,
        bullets: { ...library.bullets, pellet: { ...library.bullets.pellet, radius: RADIUS.bullet } },
        ships: { kestrel: { ...library.ships.kestrel, radius: RADIUS.ship } },
        // A hit on the ship only ends that bullet.
        tuning: { ...library.tuning, invulnerableTicks: 0, hitClearRadius: 0, grazeRadius: 0, novaPerGraze: 0 },
      },
    },
  );
  teleport(world, flyingPlayers(world)[0], SHIP.x, SHIP.y);
  for (const target of TARGETS) spawnEnemy(world, { enemy: 'target', ...target });

  const renderer = (await createRenderer('webgl')) as WebGLRenderer;
  renderer.resize(FIELD.width, FIELD.height);
  document.body.append(renderer.canvas);
  const names = [...world.tables.sprites.names, ...world.tables.bullets.kinds.map(({ sprite }) => sprite), 'hitbox'];
  const scene = new PixiScene(new Atlas(pictures, names, 1), ({ sprite }) => sprite, 'standard', true);
  const stage = new Container({ children: [scene.root] });

  const random = { seed: 1 };
  const work = { launched: 0, targetHits: 0, shipHits: 0 };
  const launch = (player: number, ticks: number): void => {
    const { x, y, angle } = nextLaunch(random);
    spawnBullet(world, { bullet: 'pellet', x, y, angle, speed: SPEED, player, ticks });
    work.launched++;
  };
  for (let i = 0; i < bullets; i++) launch(i < bullets / 2 ? 0 : NOBODY, firstLife(i));

  const frame = (): void => {
    step(world);
    for (const { type } of world.events) {
      if (type === 'hit') work.targetHits++;
      if (type === 'player-hit') work.shipHits++;
    }
    // It looks into the pool for the bullets that ended, because counting the others would add to the time measured.
    const sides = world.bulletPool.parked.map((bullet) => world.components.Owner.side[bullet]);
    for (const side of sides) launch(side === Side.players ? 0 : NOBODY, LIFE_TICKS);
    renderSystem(world, scene, 0.5);
    renderer.render(stage);
  };
  return { frame, work, gl: renderer.gl, drawn: () => scene.particleCount };
}
