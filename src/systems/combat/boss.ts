import { hasComponent } from 'bitecs';
import { attach, detach } from '../../core/attach.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import { inwardAngle } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { beginPhase, bossKindOf } from '../../prefabs/boss.js';
import { shipOf } from '../player/ships.js';
import { payBonus } from '../scoring/phase-bonus.js';
import { playCue } from '../stage/cues.js';
import { bossTicksLeft } from './boss-clock.js';
import { clearEnemyFire } from './clearing.js';
import { drainHealth } from './death.js';
import { foes } from './foes.js';
import { guard } from './guard.js';

/** Long enough to be well out of sight. */
const LEAVING_TICKS = 180;

/** Moves a boss whose health or time is spent to its next phase. After the last, it lets the boss die, or leave. */
export function bossSystem(world: World): void {
  const { Boss, Health, Deathless, Midboss } = world.components;
  for (const boss of query(world, [Boss, Health, Deathless])) {
    if (Health.current[boss] <= 0) winPhase(world, boss);
    else if (hasComponent(world, boss, Midboss) && world.state.tick >= Midboss.leavesAt[boss]) sendAway(world, boss);
    else if (bossTicksLeft(world, boss) <= 0) timeOut(world, boss);
  }
}

/** Each phase pays as a kill, with its bonus and its bullets on top. */
function winPhase(world: World, boss: number): void {
  const ship = shipOf(world, world.components.Enemy.hurtBy[boss]);
  clearEnemyFire(world, ship);
  payBonus(world, boss);
  if (isInLastPhase(world, boss)) {
    defeat(world, boss);
    return;
  }
  if (ship !== undefined) world.queues.rewards.push({ type: 'kill', ship, enemy: boss });
  nextPhase(world, boss);
}

function timeOut(world: World, boss: number): void {
  clearEnemyFire(world);
  emitAt(world, 'phase-timeout', boss);
  if (isInLastPhase(world, boss)) sendAway(world, boss);
  else nextPhase(world, boss);
}

function isInLastPhase(world: World, boss: number): boolean {
  return world.components.Boss.phase[boss] === bossKindOf(world, boss).phases.length - 1;
}

function nextPhase(world: World, boss: number): void {
  const index = world.components.Boss.phase[boss] + 1;
  const { sheds, cues } = bossKindOf(world, boss).phases[index];
  if (sheds) shedParts(world, boss);
  beginPhase(world, boss, index, world.content.tuning.bossRestTicks);
  for (const cue of cues) playCue(world, cue);
}

function shedParts(world: World, boss: number): void {
  const { Attachment, Spawn } = world.components;
  for (const part of query(world, [Attachment])) {
    if (Attachment.parent[part] === Spawn.order[boss]) drainHealth(world, part);
  }
}

/** A boss takes every other enemy with it, but leaves walls and goals, and its tail to unravel. A midboss dies alone. */
function defeat(world: World, boss: number): void {
  const { Deathless, Midboss, Barrier, Goal, Segment } = world.components;
  detach(world, boss, Deathless);
  for (const minion of hasComponent(world, boss, Midboss) ? [] : foes(world)) {
    const isSpared = minion === boss || [Barrier, Goal, Segment].some((kind) => hasComponent(world, minion, kind));
    if (!isSpared) drainHealth(world, minion);
  }
  endFight(world, boss);
}

/** Ends a fight with the boss alive. It flies off ahead, where it can neither be hurt nor fire. */
export function sendAway(world: World, boss: number): void {
  const { Boss, Midboss, Deadline, Patrol, Path, Bearing, Leaving, Velocity } = world.components;
  const angle = inwardAngle(world) + 180;
  endFight(world, boss);
  for (const component of [Boss, Midboss, Deadline, Patrol, Path]) detach(world, boss, component);
  attach(world, boss, Velocity);
  attach(world, boss, Leaving, { angle, ticks: LEAVING_TICKS });
  attach(world, boss, Bearing, { angle });
  guard(world, boss, LEAVING_TICKS);
  emitAt(world, 'boss-leaves', boss, { name: bossKindOf(world, boss).title });
}

function endFight(world: World, boss: number): void {
  const { state } = world;
  state.flight = state.usualFlight;
  if (hasComponent(world, boss, world.components.Midboss) || state.scroll) return;
  // At the end of a stage the camera stays on the wreck.
  if (state.script.next < world.script.length) state.camera.locked = false;
}
