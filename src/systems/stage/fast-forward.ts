import { LIMITS } from '../../content/limits.js';
import { type Cue, isCue } from '../../content/schema/cues.js';
import type { World } from '../../core/world.js';
import { catchUp } from './cues.js';
import { setGates } from './gates.js';
import { isPlaceReached } from './postings.js';
import { catchUpOnFight, scrollAhead } from './scroll-ahead.js';

/**
 * Puts a new world at a later step of its script. What the skipped steps did to the scene, the rules, the gates and the
 * view is done at once; locks count as destroyed, and a countdown starts afresh.
 * Time spent fighting is unknown, so the view covers only what the script's own waits give it.
 */
export function fastForward(world: World, next: number): void {
  const { state, script } = world;
  let ticksLeft: number = LIMITS.runTicks;
  const scrollWhile = (goesOn: (ticks: number) => boolean): void => {
    ticksLeft -= scrollAhead(world, (ticks) => ticks < ticksLeft && goesOn(ticks));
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
    } else if (step.do === 'midboss') catchUpOnFight(world, cuesOf(world, step.enemy));
    else if (isCue(step)) catchUp(world, step);
  });
  scrollWhile((ticks) => ticks < script[next].wait);

  const mark = script.findLastIndex((step, index) => step.do === 'mark' && index < next);
  Object.assign(state.script, { next, waited: script[next].wait, mark: Math.max(0, mark) });
  world.events = [];
}

function cuesOf({ content }: World, boss: string): Cue[] {
  return content.enemies[boss].boss?.phases.flatMap(({ cues }) => cues) ?? [];
}
