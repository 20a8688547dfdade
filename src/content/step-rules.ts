import type { Content } from './content.js';
import { LIMITS } from './limits.js';
import type { Flight } from './schema/fields.js';
import type { Step } from './schema/script.js';
import { hasGravity, scrolls } from './script-facts.js';
import type { TileMap } from './tile-map.js';

/** Why one step could not be played, if it could not. */
export function stepFault(step: Step, content: Content, map?: TileMap): string | undefined {
  const { enemies, stage } = content;
  switch (step.do) {
    case 'spawn':
      return step.to !== undefined && step.at === undefined
        ? '"to" needs an "at" to start from'
        : entranceFault(content, step.enemy, step.path);
    case 'stream':
      return step.enemies.map((name) => entranceFault(content, name)).find(Boolean);
    case 'boss':
    case 'midboss':
      if (!enemies[step.enemy].boss) return `enemy "${step.enemy}" has no "boss" field`;
      if (step.do === 'midboss' || !step.arena || map?.hasArenaAt(step.arena)) return undefined;
      return 'the arena must be an open part of the map, the size of the field';
    case 'populate':
      if (step.renews && enemies[step.enemy].role !== 'objective') return 'only an objective can renew';
      return fillFault(step.tile, map);
    case 'gates':
      return fillFault(step.tile, map) ?? markFault(step.lock, map);
    case 'open':
    case 'shut':
      if (stage.script.some((other) => other.do === 'gates' && other.tile === step.tile)) return undefined;
      return `no "gates" step sets gates on the "${step.tile}" tiles`;
    case 'await':
      if ((step.until === 'phase') !== (step.phase !== undefined)) return '"until": "phase" and "phase" go together';
      if (step.until === 'place')
        return step.tile ? markFault(step.tile, map) : 'a "place" needs the "tile" that marks it';
      return step.tile ? '"tile" is only for "until": "place"' : undefined;
    case 'scroll':
      return markFault(step.stop, map);
    case 'follow':
      return map ? undefined : 'the view can only follow the players over a "map"';
    case 'shift':
      return flightFault(step.flight, step.gravity === undefined ? hasGravity(content) : step.gravity > 0);
    case 'repeat':
      if (step !== stage.script.at(-1)) return '"repeat" must be the last step: nothing after it would be played';
      return stage.script.some((other) => other.do === 'mark') ? undefined : '"repeat" needs a "mark" before it';
    default:
      return undefined;
  }
}

export function flightFault(flight: Flight | undefined, gravity: boolean): string | undefined {
  return flight === 'thrust' && !gravity ? 'thrust needs some "gravity"' : undefined;
}

/** Why an enemy could not come in from the edge of the view. */
function entranceFault(content: Content, name: string, groupPath?: string): string | undefined {
  const { boss, role, speed, falls, ground, path = groupPath } = content.enemies[name];
  if (boss) return `enemy "${name}" is a boss: bring it in with a "boss" step`;
  if (role === 'wall') return `enemy "${name}" is a wall: stand it on the map with a "populate" step`;
  const moves = speed > 0 || path !== undefined || (falls && hasGravity(content)) || (ground && scrolls(content));
  return moves ? undefined : `enemy "${name}" has no "speed", so it would never come into view`;
}

function markFault(mark: string | undefined, map?: TileMap): string | undefined {
  return mark === undefined || map?.find(mark).length ? undefined : `the map has no "${mark}" tile`;
}

function fillFault(mark: string, map?: TileMap): string | undefined {
  const tiles = map?.find(mark).length ?? 0;
  return tiles > LIMITS.markedTiles
    ? `${tiles} "${mark}" tiles; the limit is ${LIMITS.markedTiles}`
    : markFault(mark, map);
}
