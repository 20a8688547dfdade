import { LIMITS } from '../../content/limits.js';
import { type Cue, isCue } from '../../content/schema/cues.js';
import { teleport } from '../../core/entities.js';
import type { Scroll } from '../../core/state.js';
import type { World } from '../../core/world.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { moveToOpenTile } from '../physics/squeeze.js';
import { allShips } from '../player/ships.js';
import { cameraSystem } from './camera.js';
import { catchUp } from './cues.js';
import { setGates } from './gates.js';
import { isPlaceReached, noteLandmarks } from './postings.js';
import { advanceScroll, isHalted } from './scroll-speed.js';

/**
 * Puts a new world at a later step of its script. What the skipped steps did to the scene, the rules, the gates and the
 * view is done at once; locks count as destroyed, and a countdown starts afresh. Time spent fighting is unknown, so the view covers only what the script's own waits give it.
 */
export function fastForward(world: World, next: number): void {
  const { state, script, terrain } = world;
  const from = { ...state.camera };
  let ticksLeft: number = LIMITS.runTicks;
  const scrollWhile = (goesOn: (ticks: number) => boolean): void => {
    for (let ticks = 0; ticksLeft > 0 && !isHalted(world) && goesOn(ticks); ticks++, ticksLeft--) {
      advanceScroll(world, state.scroll as Scroll);
      cameraSystem(world);
      noteLandmarks(world);
    }
  };
  script.slice(0, next).forEach((step, index) => {
    scrollWhile((ticks) => ticks < step.wait);
    if (step.do === 'await') {
      const { until, tile = '', limit = Infinity } = step;
      scrollWhile(
        (ticks) => ticks < limit && (until === 'halt' || (until === 'place' && !isPlaceReached(world, tile))),
      );
    } else if (step.do === 'gates') {
      setGates(world, step, index);
      if (step.lock) state.fallen[step.lock] = world.map?.find(step.lock).length ?? 0;
    } else if (step.do === 'countdown') state.countdown = step.ticks ?? null;
    else if (step.do === 'midboss') for (const cue of cuesOf(world, step.enemy)) catchUp(world, cue);
    else if (isCue(step)) catchUp(world, step);
  });
  scrollWhile((ticks) => ticks < script[next].wait);

  const { Position } = world.components;
  for (const ship of state.camera.x === from.x && state.camera.y === from.y ? [] : allShips(world)) {
    teleport(world, ship, Position.x[ship] + state.camera.x - from.x, Position.y[ship] + state.camera.y - from.y);
    if (terrain?.blocks(Position.x[ship], Position.y[ship], SHIP_HALF)) moveToOpenTile(world, terrain, ship);
  }
  [state.camera.previousX, state.camera.previousY] = [state.camera.x, state.camera.y];
  const mark = script.findLastIndex((step, index) => step.do === 'mark' && index < next);
  Object.assign(state.script, { next, waited: script[next].wait, mark: Math.max(0, mark) });
  world.events = [];
}

function cuesOf({ content }: World, boss: string): Cue[] {
  return content.enemies[boss].boss?.phases.flatMap(({ cues }) => cues) ?? [];
}
