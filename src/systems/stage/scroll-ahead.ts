// For a start part-way through a stage: moves the view at once to where its scroll would take it.

import type { Cue } from '../../content/schema/cues.js';
import { teleport } from '../../core/entities.js';
import type { Scroll } from '../../core/state.js';
import type { World } from '../../core/world.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { moveToOpenTile } from '../physics/squeeze.js';
import { allShips } from '../player/ships.js';
import { cameraSystem } from './camera.js';
import { catchUp } from './cues.js';
import { noteLandmarks } from './postings.js';
import { advanceScroll, isHalted } from './scroll-speed.js';

/** A phase's scroll that has not reached its stop in two minutes is left under way. */
const LONGEST_PHASE_TICKS = 7200;

/** Scrolls, with the ships, until the view halts or `goesOn` says no more. Returns the ticks that this stands for. */
export function scrollAhead(world: World, goesOn: (ticks: number) => boolean): number {
  const { Position } = world.components;
  const { camera, scroll } = world.state;
  const from = { x: camera.x, y: camera.y };
  let ticks = 0;
  for (; !isHalted(world) && goesOn(ticks); ticks++) {
    advanceScroll(world, scroll as Scroll);
    cameraSystem(world);
    noteLandmarks(world);
  }
  for (const ship of ticks > 0 ? allShips(world) : []) {
    teleport(world, ship, Position.x[ship] + camera.x - from.x, Position.y[ship] + camera.y - from.y);
    if (world.terrain?.blocks(Position.x[ship], Position.y[ship], SHIP_HALF))
      moveToOpenTile(world, world.terrain, ship);
  }
  [camera.previousX, camera.previousY] = [camera.x, camera.y];
  return ticks;
}

/** Plays the cues of fighting that is skipped. Its length is unknown, but a scroll with a stop would have got there. */
export function catchUpOnFight(world: World, cues: readonly Cue[]): void {
  for (const cue of cues) {
    catchUp(world, cue);
    if (cue.do === 'scroll' && cue.stop) scrollAhead(world, (ticks) => ticks < LONGEST_PHASE_TICKS);
  }
}
