import type { StepOf } from '../../content/schema/script.js';
import type { TileMap } from '../../content/tile-map.js';
import { attach, detach } from '../../core/attach.js';
import { markDead, teleport } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import { distanceBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { spawnBoss } from '../../prefabs/boss.js';
import { spawnEnemy } from '../../prefabs/enemy.js';
import { clearEnemyFire } from '../combat/clearing.js';
import { foes } from '../combat/foes.js';
import { guard } from '../combat/guard.js';
import { flyingPlayers } from '../player/ships.js';

const RANK = { width: 40, height: 36, margin: 60, entry: 240, lowestStart: 0.3 };
const BLOCK = { width: 24, height: 20 };
/** An arch of five blocks, as columns and rows. */
const SHELTER = [
  [-1, 0],
  [0, 0],
  [1, 0],
  [-1, 1],
  [1, 1],
];

/** Sets a marching block going. Each one that a run has met makes the next faster and lower. */
export function placeFormation(world: World, step: StepOf<'formation'>, index: number): void {
  const { Marcher, Course, Transient, Solid } = world.components;
  const { state } = world;
  const { width, height } = world.content.stage.field;
  const spacing = Math.min(RANK.width, (width - 2 * RANK.margin) / step.columns);
  const x = state.camera.x + (width - spacing * (step.columns - 1)) / 2;
  const y =
    state.camera.y +
    Math.min(step.top + step.lower * state.formationsSeen, Math.max(step.top, height * RANK.lowestStart));
  for (const survivor of query(world, [Marcher])) markDead(world, survivor);
  let size = 0;
  step.rows.forEach((kinds, row) => {
    for (let column = 0; column < step.columns; column++) {
      const slot = { x: column * spacing, y: row * RANK.height };
      const above = RANK.entry + Math.abs(column - step.columns / 2) * 14;
      const invader = spawnEnemy(world, {
        enemy: kinds[column % kinds.length],
        x: x + slot.x,
        y: state.camera.y + slot.y - above,
      });
      if (invader === undefined) continue;
      attach(world, invader, Marcher, slot);
      for (const freedom of [Course, Transient, Solid]) detach(world, invader, freedom);
      size++;
    }
  });
  const speed = step.speed * (1 + step.faster * state.formationsSeen++) * world.difficulty.speed;
  state.formation = { step: index, x, y, direction: 1, speed, size, stride: 0 };
}

/** Builds shelters across the field, in place of what is left of the last ones. */
export function placeCover(world: World, { enemy, count, y }: StepOf<'cover'>): void {
  const { camera } = world.state;
  for (const old of query(world, [world.components.Cover])) markDead(world, old);
  for (let i = 0; i < count; i++) {
    const x = camera.x + (world.content.stage.field.width * (i + 0.5)) / count;
    for (const [column, row] of SHELTER)
      spawnEnemy(world, { enemy, x: x + column * BLOCK.width, y: camera.y + y + row * BLOCK.height });
  }
}

/** Stands an enemy on each marked tile that has none. */
export function populate(world: World, { enemy, tile }: StepOf<'populate'>): void {
  const map = world.map as TileMap;
  const { Position } = world.components;
  const { radius } = world.content.enemies[enemy];
  const { pointBlank, invulnerableTicks } = world.content.tuning;
  const lift = Math.max(0, radius - map.tile / 2);
  const standing = foes(world);
  for (const { x, y } of map.find(tile)) {
    const top = map.blocks(x, y - map.tile) ? y : y - lift;
    if (standing.some((other) => Position.x[other] === x && Position.y[other] === top)) continue;
    const placed = spawnEnemy(world, { enemy, x, y: top });
    if (placed === undefined) continue;
    emitAt(world, 'warp', placed);
    // A ship that it appears on top of gets time to leave.
    for (const ship of flyingPlayers(world)) {
      if (distanceBetween(world, ship, placed) > radius + pointBlank) continue;
      guard(world, ship, invulnerableTicks);
    }
  }
}

export function placeBoss(world: World, { enemy, arena }: StepOf<'boss'>, phase: number): void {
  const { state, map } = world;
  state.stream = null;
  state.script.bossReached = true;
  if (arena && map) enterArena(world, arena.column * map.tile, arena.row * map.tile);
  emitAt(world, 'boss-warning', spawnBoss(world, enemy, phase), { name: world.content.enemies[enemy].boss?.title });
}

/** Warps the players to a part of the map, and holds the camera there. */
function enterArena(world: World, x: number, y: number): void {
  const { Player, Owner } = world.components;
  const { width, height } = world.content.stage.field;
  for (const enemy of foes(world)) markDead(world, enemy);
  clearEnemyFire(world);
  world.state.groups = [];
  world.state.camera = { x, y, previousX: x, previousY: y, locked: true };
  for (const ship of query(world, [Player])) {
    teleport(world, ship, x + width * 0.22, y + height * (0.36 + 0.09 * Owner.player[ship]));
    emitAt(world, 'warp', ship);
  }
}
