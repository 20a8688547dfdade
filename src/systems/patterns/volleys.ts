import { Side } from '../../components/values.js';
import { type Pattern, volleyLength } from '../../content/schema/pattern.js';
import type { Stage } from '../../content/schema/stage.js';
import { attach } from '../../core/attach.js';
import { bulletsOf } from '../../core/bullets.js';
import { between } from '../../core/random.js';
import type { World } from '../../core/world.js';
import { endVolley, showShot } from '../../prefabs/gun.js';
import { startThreads, threadsOf } from '../../prefabs/thread.js';
import { fireRate } from '../stage/pressure.js';
import { fireEmitter } from './emitters.js';
import { isFreeToFire } from './fairness.js';

/** Starts a volley from each cooled gun that is free to fire. Of the paced guns, at most one gets a turn. */
export function startVolleys(world: World, cooled: readonly number[]): void {
  const { Cooldown } = world.components;
  const { sharedFire } = world.content.stage;
  let nextInLine: number | undefined;
  for (const enemy of cooled) {
    if (!isFreeToFire(world, enemy)) continue;
    if (!sharedFire || !patternOf(world, enemy).paced) startVolley(world, enemy);
    // The shared turn goes to the gun that has waited longest, or the oldest few would take every one.
    else if (nextInLine === undefined || Cooldown.ticks[enemy] < Cooldown.ticks[nextInLine]) nextInLine = enemy;
  }
  if (!sharedFire || nextInLine === undefined || !isSharedTurnFree(world, sharedFire)) return;
  world.state.sharedCooldown = sharedFire.cooldown / fireRate(world);
  startVolley(world, nextInLine);
}

function startVolley(world: World, enemy: number): void {
  const { Volley, Look } = world.components;
  const { warning } = patternOf(world, enemy);
  attach(world, enemy, Volley);
  if (warning > 0) Look.warnsUntil[enemy] = world.state.tick + warning;
}

/** Paced guns share one cooldown, and a cap on the shots in flight. */
function isSharedTurnFree(world: World, { shots, more }: NonNullable<Stage['sharedFire']>): boolean {
  const { state, components, difficulty } = world;
  if (state.sharedCooldown > 0) return false;
  let inFlight = 0;
  for (const bullet of bulletsOf(world)) inFlight += Number(components.Owner.side[bullet] === Side.enemies);
  return inFlight < Math.max(1, Math.floor(shots * difficulty.density + more * state.pressure));
}

export function continueVolley(world: World, enemy: number): void {
  const { Gun, Volley, Cooldown } = world.components;
  const pattern = patternOf(world, enemy);
  let fired = false;
  for (const emitter of pattern.emitters) {
    const repeat = (Volley.time[enemy] - pattern.warning - emitter.at) / emitter.every;
    if (repeat < 0 || repeat >= emitter.repeat || !Number.isInteger(repeat)) continue;
    if (isFreeToFire(world, enemy) && fireEmitter(world, enemy, emitter, repeat, Gun.volleys[enemy])) fired = true;
  }
  if (fired) showShot(world, enemy);
  if (Volley.time[enemy] === pattern.warning) startThreads(world, enemy, pattern);
  Volley.time[enemy]++;
  if (Volley.time[enemy] <= volleyLength(pattern) || (pattern.script && threadsOf(world, enemy).length > 0)) return;
  endVolley(world, enemy);
  Gun.volleys[enemy]++;
  Cooldown.ticks[enemy] = (pattern.cooldown + between(world.state.random, 0, pattern.jitter)) / fireRate(world);
}

function patternOf(world: World, enemy: number): Pattern {
  return world.tables.patterns.kinds[world.components.Gun.pattern[enemy]];
}
