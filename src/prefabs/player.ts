import { Layer, Side, TerrainResponse } from '../components/values.js';
import { InputError } from '../content/errors.js';
import { LIMITS } from '../content/limits.js';
import { hullHealth, upgradeBonus } from '../content/scaling.js';
import { TILES } from '../content/tile-map.js';
import { attach } from '../core/attach.js';
import { createActor } from '../core/entities.js';
import type { Point } from '../core/maths.js';
import { createTally } from '../core/state.js';
import type { World } from '../core/world.js';
import { requireNumbers, requireOptions, requireWhole } from './arguments.js';
import { attachLook, LONG_AGO } from './look.js';
import { spawnWingman } from './wingman.js';

/** Half the width of a ship against terrain, and its distance from the view's edges. */
export const SHIP_HALF = 14;
/** How far above the bottom of the field a ship on the rail flies. */
export const RAIL_HEIGHT = 44;
export const TOP_LEVEL = 3;
const SPACING = 56;
/** Each player's colour, over a pale hull. */
const TINTS = [0xffffff, 0xffdf94, 0xb8ffa4, 0xf4bcff];

export interface PlayerOptions extends Partial<Point> {
  ship?: string;
  weapon?: string;
  level?: number;
}

/** Adds the next player. Whatever is not given comes from the run's setup and the stage. */
export function spawnPlayer(world: World, options: PlayerOptions = {}): number {
  const { Player, Command, Health, Cooldown, Owner, Hitbox, Gravity, Solid, Regeneration } = world.components;
  const { content, setup, tables, state } = world;
  const { stage, tuning } = content;
  const player = state.tallies.length;
  if (player === LIMITS.players) throw new InputError(`a game has at most ${LIMITS.players} players`);
  requireOptions(options);
  const ships = [setup.ship].flat();
  const ship = tables.ships.idOf(options.ship ?? ships[player % ships.length]);
  const weapon = tables.weapons.idOf(options.weapon ?? setup.loadout.weapon ?? stage.loadout.weapon);
  const start = startOf(world, player);
  const { x = start.x, y = start.y, level = setup.loadout.level ?? stage.loadout.level } = options;
  requireNumbers({ x, y });
  requireWhole('level', level, 1, TOP_LEVEL);

  state.tallies.push(createTally());
  const { speed, hull, radius, sprites } = tables.ships.kinds[ship];
  const health = hullHealth(world, Math.min(tuning.maxHull, hull + upgradeBonus(world, 'hull')));
  const entity = createActor(world, x, y);
  attach(world, entity, Player, {
    ship,
    weapon,
    level,
    speed: speed * (1 + upgradeBonus(world, 'engine')),
    boost: 1,
    facing: 1,
  });
  attach(world, entity, Command);
  attach(world, entity, Cooldown);
  attach(world, entity, Health, { current: health, max: health, hurtAt: LONG_AGO });
  attach(world, entity, Owner, { side: Side.players, player });
  attach(world, entity, Hitbox, { radius });
  attach(world, entity, Solid, { half: SHIP_HALF, response: TerrainResponse.slide });
  attachLook(world, entity, sprites[state.heading], { layer: Layer.players, tint: TINTS[player] });
  if (state.flight === 'thrust') attach(world, entity, Gravity, { scale: 1 });
  if (stage.shield) attach(world, entity, Regeneration, { amount: stage.shield.regain, every: stage.shield.every });
  for (let i = 0; i < (setup.loadout.wingmen ?? stage.loadout.wingmen); i++) spawnWingman(world, entity);
  return entity;
}

function startOf(world: World, player: number): Point {
  const { field, heading, flight } = world.content.stage;
  const aside = (player - (world.setup.players - 1) / 2) * SPACING;
  if (world.map) {
    const [{ x, y }] = world.map.find(TILES.start);
    return world.map.blocks(x + aside, y, SHIP_HALF) ? { x, y } : { x: x + aside, y };
  }
  if (flight === 'rail') return { x: field.width / 2 + aside, y: field.height - RAIL_HEIGHT };
  if (heading === 'up') return { x: field.width / 2 + aside, y: field.height * 0.85 };
  return { x: field.width * 0.15, y: field.height / 2 + aside };
}
