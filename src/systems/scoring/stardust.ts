import { hasComponent } from 'bitecs';
import { attach } from '../../core/attach.js';
import { ageOf, markDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { clamp, length } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { distanceBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';
import { scatterMotes } from '../../prefabs/mote.js';
import { allShips } from '../player/ships.js';
import { holdChain } from './chain.js';
import { chargeNova } from './charge.js';
import { prolongOverdrive } from './overdrive.js';
import { faded } from './phase-bonus.js';
import { award } from './score.js';
import { openTally } from './tally.js';

/** A mote flies free for this long, and then makes for its ship, ever faster and straighter. */
const SCATTER_TICKS = 14;
const DRAG = 0.9;
const ACCELERATION = 0.55;
const STEERING = 0.012;
const REACH = 20;
/** Pixels a tick that motes fly from a wreck at, for each pixel of its radius. */
const SCATTER_SPEED = 0.28;
const STREAK_TICKS = 40;

/** Streams each mote to its owner's ship, and pays for those that arrive. */
export function stardustSystem(world: World): void {
  const { Mote, Owner } = world.components;
  const ships = allShips(world);
  const taken = ships.map(() => 0);
  for (const mote of query(world, [Mote, Owner])) {
    if (!steer(world, mote, ships[Owner.player[mote]])) continue;
    taken[Owner.player[mote]] += Mote.worth[mote];
    markDead(world, mote);
  }
  ships.forEach((ship, player) => {
    if (taken[player] > 0) collect(world, ship, taken[player]);
  });
}

/** Returns whether it has arrived. */
function steer(world: World, mote: number, ship: number): boolean {
  const { Position, Velocity } = world.components;
  const drawnFor = ageOf(world, mote) - SCATTER_TICKS;
  if (drawnFor <= 0) {
    Velocity.x[mote] *= DRAG;
    Velocity.y[mote] *= DRAG;
    return false;
  }
  const [dx, dy] = [Position.x[ship] - Position.x[mote], Position.y[ship] - Position.y[mote]];
  const [distance, speed] = [length(dx, dy), drawnFor * ACCELERATION];
  if (distance <= REACH + speed) return true;
  const share = Math.min(1, drawnFor * STEERING);
  Velocity.x[mote] += ((dx / distance) * speed - Velocity.x[mote]) * share;
  Velocity.y[mote] += ((dy / distance) * speed - Velocity.y[mote]) * share;
  return false;
}

function collect(world: World, ship: number, motes: number): void {
  const { Streak, Owner } = world.components;
  const { tick } = world.state;
  const isRunning = hasComponent(world, ship, Streak) && tick - Streak.tick[ship] <= STREAK_TICKS;
  attach(world, ship, Streak, { motes: motes + (isRunning ? Streak.motes[ship] : 0), tick });
  pay(world, ship, motes);
  holdChain(world, ship);
  chargeNova(world, ship, motes * (world.content.tuning.stardust?.nova ?? 0));
  prolongOverdrive(world, ship, motes);
  emitAt(world, 'stardust', ship, { player: Owner.player[ship], value: Streak.motes[ship] });
}

function pay(world: World, ship: number, motes: number): void {
  openTally(world, world.components.Owner.player[ship]).motes += motes;
  award(world, ship, 'stardust', faded(world, motes * (world.content.tuning.stardust?.points ?? 0)));
}

/** Pays for the motes that are still on their way, before a clear closes the score. */
export function settleStardust(world: World): void {
  const { Mote, Owner } = world.components;
  for (const mote of query(world, [Mote, Owner])) pay(world, allShips(world)[Owner.player[mote]], Mote.worth[mote]);
}

/** The larger the enemy and the closer the ship, the more it sheds. */
export function shedStardust(world: World, ship: number, enemy: number): void {
  const { Position } = world.components;
  const { stardust } = world.content.tuning;
  if (!stardust) return;
  const { radius, stardust: motes = 1 + Math.floor(radius / stardust.radiusPerMote) } = kindOf(world, enemy);
  const { pointBlank } = world.content.tuning;
  const gap = distanceBetween(world, ship, enemy) - radius;
  const closeness = clamp((stardust.closeRange - gap) / Math.max(1, stardust.closeRange - pointBlank), 0, 1);
  const count = Math.round(motes * (1 + (stardust.closeBonus - 1) * closeness));
  scatterMotes(world, ship, { x: Position.x[enemy], y: Position.y[enemy] }, count, radius * SCATTER_SPEED);
}
