import type { Step, StepOf } from '../content/schema/script.js';
import { hasRoomForActor } from '../core/entities.js';
import { emit } from '../core/events.js';
import { query } from '../core/query.js';
import type { World } from '../core/world.js';
import { spawnPickup } from '../prefabs/pickup.js';
import { flyingPlayers } from './player/ships.js';
import { chargeNova } from './scoring/charge.js';
import { isScriptHeld, placeBoss, placeMidboss } from './stage/bosses.js';
import { placeCover } from './stage/cover.js';
import { crowd } from './stage/crowd.js';
import { playCue } from './stage/cues.js';
import { dropPoint } from './stage/drop-point.js';
import { admitGroups, admitStream } from './stage/entrances.js';
import { disband, placeFormation } from './stage/formations.js';
import { setGates } from './stage/gates.js';
import { isPlaceReached, post } from './stage/postings.js';
import { isHalted } from './stage/scroll-speed.js';

/** Plays the stage's script, and lets in the groups and the stream that it has started. */
export function spawningSystem(world: World): void {
  if (world.state.outcome !== 'playing') return;
  playScript(world);
  admitGroups(world);
  admitStream(world);
  const { renewal } = world.state;
  if (renewal !== null && query(world, [world.components.Objective]).length === 0 && hasRoomForActor(world)) {
    post(world, renewal);
    emit(world, 'notice', { name: 'New targets' });
  }
}

function playScript(world: World): void {
  const cursor = world.state.script;
  while (cursor.next < world.script.length && !isScriptHeld(world, world.script[cursor.next])) {
    const step = world.script[cursor.next];
    if (cursor.waited < step.wait || (step.do === 'await' && !isOver(world, step, cursor.waited - step.wait))) {
      cursor.waited++;
      return;
    }
    cursor.waited = 0;
    perform(world, step, cursor.next++);
    // A loop with no wait in it takes one lap a tick.
    if (step.do === 'repeat') return;
  }
}

function isOver(
  world: World,
  { until, tile = '', phase = 0, limit = Infinity }: StepOf<'await'>,
  waited: number,
): boolean {
  const { Marcher, Objective, Boss } = world.components;
  if (waited >= limit) return true;
  if (until === 'objectives') return query(world, [Objective]).length === 0;
  if (until === 'boss') return query(world, [Boss]).length === 0;
  if (until === 'phase') return query(world, [Boss]).every((boss) => Boss.phase[boss] >= phase);
  if (until === 'place') return isPlaceReached(world, tile);
  if (until === 'halt') return isHalted(world);
  if (query(world, [Marcher]).length > 0) return false;
  return until === 'formation' || (crowd(world) === 0 && world.state.groups.length === 0);
}

function perform(world: World, step: Step, index: number): void {
  const { state } = world;
  switch (step.do) {
    case 'spawn':
      // A group that is still entering is not queued twice, so a fast loop cannot pile them up.
      if (!state.groups.some((group) => group.step === index)) state.groups.push({ step: index, entered: 0, timer: 0 });
      break;
    case 'stream':
      state.stream = { step: index, timer: Math.min(step.every, state.stream?.timer ?? step.every) };
      break;
    case 'calm':
      state.stream = null;
      break;
    case 'formation':
      placeFormation(world, step, index);
      break;
    case 'disband':
      disband(world, step);
      break;
    case 'gates':
      setGates(world, step, index);
      break;
    case 'cover':
      placeCover(world, step);
      break;
    case 'populate':
      post(world, index);
      if (step.renews) state.renewal = index;
      break;
    case 'pickup':
      spawnPickup(world, { pickup: step.pickup, ...dropPoint(world, step.at) });
      break;
    case 'hint':
      emit(world, 'hint', { name: step.topic });
      break;
    case 'charge':
      for (const ship of flyingPlayers(world)) chargeNova(world, ship, 1);
      break;
    case 'boss':
      state.renewal = null;
      placeBoss(world, step, state.script.bossReached ? 0 : (world.setup.bossPhase ?? 0));
      break;
    case 'midboss':
      placeMidboss(world, step);
      break;
    case 'mark':
      state.script.mark = index;
      break;
    case 'repeat':
      state.script.next = state.script.mark;
      break;
    case 'await':
      break;
    default:
      playCue(world, step);
  }
}
