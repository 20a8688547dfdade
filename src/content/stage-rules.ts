import type { Content } from './content.js';
import { InputError, type Path } from './errors.js';
import { LIMITS } from './limits.js';
import type { EnemyKind } from './schema/enemy.js';
import type { Flight } from './schema/fields.js';
import type { Step } from './schema/script.js';
import { mapOf } from './script-facts.js';
import type { TileMap } from './tile-map.js';

/** What breaks the rules that span several fields, which a schema cannot state. A bad map throws. */
export function stageFaults(content: Content): InputError[] {
  const { stage, lesson, enemies } = content;
  const map = mapOf(content);
  const ofSteps = (steps: readonly Step[], ...path: Path): InputError[] =>
    steps.flatMap((step, index) => faultAt(stepFault(step, content, map), ...path, index));
  return [
    ...faultAt(flightFault(content, stage.flight), 'flight'),
    ...ofSteps(stage.script, 'script'),
    ...ofSteps(lesson, 'lesson'),
    ...Object.entries(enemies).flatMap(([name, { boss }]) =>
      (boss?.phases ?? []).flatMap(({ flight }, index) =>
        faultAt(flightFault(content, flight), 'enemies', name, 'boss', 'phases', index, 'flight'),
      ),
    ),
  ];
}

function faultAt(reason: string | undefined, ...path: Path): InputError[] {
  return reason === undefined ? [] : [new InputError(reason, path)];
}

function flightFault({ stage }: Content, flight: Flight | undefined): string | undefined {
  return flight === 'thrust' && stage.gravity === 0 ? 'thrust needs some "gravity"' : undefined;
}

/** Why an enemy could not come in from the edge of the view. */
function entranceFault(name: string, { boss, speed, falls }: EnemyKind, gravity: number): string | undefined {
  if (boss) return `enemy "${name}" is a boss: bring it in with a "boss" step`;
  return speed > 0 || (falls && gravity > 0)
    ? undefined
    : `enemy "${name}" has no "speed", so it would never come into view`;
}

function stepFault(step: Step, { enemies, stage }: Content, map?: TileMap): string | undefined {
  switch (step.do) {
    case 'spawn':
      return step.to !== undefined && step.at === undefined
        ? '"to" needs an "at" to start from'
        : entranceFault(step.enemy, enemies[step.enemy], stage.gravity);
    case 'stream':
      return step.enemies.map((name) => entranceFault(name, enemies[name], stage.gravity)).find(Boolean);
    case 'boss':
      if (!enemies[step.enemy].boss) return `enemy "${step.enemy}" has no "boss" field`;
      if (!step.arena || map?.hasArenaAt(step.arena)) return undefined;
      return 'the arena must be an open part of the map, the size of the field';
    case 'populate': {
      if (step.renews && enemies[step.enemy].role !== 'objective') return 'only an objective can renew';
      const tiles = map?.find(step.tile).length ?? 0;
      if (tiles > LIMITS.markedTiles) return `${tiles} "${step.tile}" tiles; the limit is ${LIMITS.markedTiles}`;
      return tiles > 0 ? undefined : `the map has no "${step.tile}" tile`;
    }
    case 'repeat':
      if (step !== stage.script.at(-1)) return '"repeat" must be the last step: nothing after it would be played';
      return stage.script.some((other) => other.do === 'mark') ? undefined : '"repeat" needs a "mark" before it';
    default:
      return undefined;
  }
}
