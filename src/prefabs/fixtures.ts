import { Layer } from '../components/values.js';
import type { EnemyKind } from '../content/schema/enemy.js';
import type { StepOf } from '../content/schema/script.js';
import type { TileMap } from '../content/tile-map.js';
import { attach } from '../core/attach.js';
import { createActor, hasRoomForActor } from '../core/entities.js';
import type { Point } from '../core/maths.js';
import { length } from '../core/maths.js';
import { RULE_SPRITES, type World } from '../core/world.js';
import { placeEnemy } from './enemy.js';
import { attachLook, tintOf } from './look.js';

// What stands on a marked tile of the map.

/** The art of walls and gates is drawn for a tile of this size. */
const ART_TILE = 40;
/** The ways that a clinging enemy can stand, by the side that is solid: on a floor first. */
const FOOTINGS = [
  { x: 0, y: 1, rotation: 0, hangs: false },
  { x: 0, y: -1, rotation: 0, hangs: true },
  { x: -1, y: 0, rotation: 90, hangs: false },
  { x: 1, y: 0, rotation: -90, hangs: false },
];

/** Where an enemy stands on a tile. One that is larger than the tile rises out of the floor. */
export function standingPlace(map: TileMap, { radius, clings, ground, role }: EnemyKind, centre: Point): Point {
  const { x, y } = centre;
  const footing = clings && footingOf(map, centre);
  const spare = map.tile / 2 - radius;
  if (footing) return { x: x + footing.x * spare, y: y + footing.y * spare };
  return ground || role === 'wall' || map.blocks(x, y - map.tile) ? centre : { x, y: y - Math.max(0, -spare) };
}

function footingOf(map: TileMap, { x, y }: Point): (typeof FOOTINGS)[number] | undefined {
  return FOOTINGS.find((side) => map.blocks(x + side.x * map.tile, y + side.y * map.tile));
}

/** Stands an enemy on a tile, or nothing if there is no room. */
export function spawnOnTile(
  world: World,
  map: TileMap,
  { enemy, tile }: StepOf<'populate'>,
  centre: Point,
): number | undefined {
  const { Posted, Barrier, Hitbox, Look } = world.components;
  const kind = world.content.enemies[enemy];
  const entity = placeEnemy(world, { enemy, anchored: true, ...standingPlace(map, kind, centre) });
  if (entity === undefined) return undefined;
  attach(world, entity, Posted, { mark: tile.charCodeAt(0) });
  const footing = kind.clings && footingOf(map, centre);
  if (footing) [Look.rotation[entity], Look.flipY[entity]] = [footing.rotation, Number(footing.hangs)];
  if (kind.role !== 'wall') return entity;
  attach(world, entity, Barrier);
  // Shots stop at its tile, so its hitbox must reach the corners.
  Hitbox.radius[entity] = Math.max(kind.radius, length(map.tile, map.tile) / 2);
  Look.scale[entity] *= map.tile / ART_TILE;
  return entity;
}

/** Adds one tile of a gate, or nothing if there is no room. */
export function spawnGate(
  world: World,
  map: TileMap,
  { tile, tint }: StepOf<'gates'>,
  { x, y }: Point,
): number | undefined {
  if (!hasRoomForActor(world)) return undefined;
  const { Gate, Barrier, Anchored, Hitbox } = world.components;
  const gate = createActor(world, x, y);
  attach(world, gate, Gate, { mark: tile.charCodeAt(0) });
  attach(world, gate, Hitbox, { radius: map.tile });
  attach(world, gate, Anchored);
  if (!world.state.gates[tile].open) attach(world, gate, Barrier);
  attachLook(world, gate, RULE_SPRITES.gate, { layer: Layer.ground, scale: map.tile / ART_TILE, tint: tintOf(tint) });
  return gate;
}
