import { hasComponent } from 'bitecs';
import { NOBODY } from '../../components/values.js';
import { attach, detach } from '../../core/attach.js';
import { markDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { Not, query, queryUnordered, type Term } from '../../core/query.js';
import { RULE_SPRITES, type World } from '../../core/world.js';
import { shipOf } from '../player/ships.js';

/** Kills each enemy, and downs each ship, that has no health left, whatever took it. */
export function deathSystem(world: World): void {
  const { Enemy, Player, Health, Deathless, Downed } = world.components;
  for (const enemy of outOfHealth(world, [Enemy, Health, Not(Deathless)])) kill(world, enemy);
  for (const ship of outOfHealth(world, [Player, Health, Not(Downed)])) down(world, ship);
}

/** This runs once for each contact and seldom finds any, so it takes a quick look first. */
function outOfHealth(world: World, terms: readonly Term[]): readonly number[] {
  const { current } = world.components.Health;
  const entities = queryUnordered(world, terms);
  for (let i = 0; i < entities.length; i++) {
    if (current[entities[i]] <= 0) return query(world, terms).filter((entity) => current[entity] <= 0);
  }
  return [];
}

/** Takes all of an enemy's health, guarded or not, to nobody's credit. */
export function drainHealth(world: World, enemy: number): void {
  const { Health, Enemy, Deathless } = world.components;
  Health.current[enemy] = 0;
  Enemy.hurtBy[enemy] = NOBODY;
  detach(world, enemy, Deathless);
}

/** Only a player's kill pays and leaves remains. */
function kill(world: World, enemy: number): void {
  const { Enemy, Boss, Attachment, Hitbox, Look } = world.components;
  const isBoss = hasComponent(world, enemy, Boss);
  const value = Hitbox.radius[enemy];
  const { material } = world.tables.enemies.kinds[Enemy.kind[enemy]];
  markDead(world, enemy);
  noteFall(world, enemy);
  if (isBoss) emitAt(world, 'boss-destroyed', enemy, { value, name: world.tables.sprites.names[Look.sprite[enemy]] });
  else
    emitAt(world, hasComponent(world, enemy, Attachment) ? 'part-lost' : 'destroyed', enemy, { value, name: material });
  const ship = shipOf(world, Enemy.hurtBy[enemy]);
  if (ship === undefined) return;
  world.queues.rewards.push({ type: 'kill', ship, enemy });
  world.queues.wrecks.push(enemy);
}

/** Counts the end of an enemy that stood on a mark, for the gates that the mark locks. */
export function noteFall(world: World, enemy: number): void {
  const { Posted } = world.components;
  if (!hasComponent(world, enemy, Posted)) return;
  const mark = String.fromCharCode(Posted.mark[enemy]);
  world.state.fallen[mark] = (world.state.fallen[mark] ?? 0) + 1;
}

function down(world: World, ship: number): void {
  const { Downed, Look, Owner } = world.components;
  attach(world, ship, Downed);
  Look.sprite[ship] = world.tables.sprites.idOf(RULE_SPRITES.beacon);
  emitAt(world, 'player-down', ship, { player: Owner.player[ship] });
}
