import type { Content } from './content.js';
import { InputError, type Path } from './errors.js';
import { LIMITS } from './limits.js';
import type { EnemyKind } from './schema/enemy.js';
import type { Flight } from './schema/fields.js';
import type { Step } from './schema/script.js';
import { checkSpawnRates } from './spawn-rates.js';
import { parseMap, type TileMap } from './tile-map.js';

/** The rules that span several fields, which a schema cannot state. */
export function checkStageRules(content: Content): void {
  const { stage } = content;
  const map = stage.map && parseMap(stage.map, stage.field);
  checkFlight(content, stage.flight, ['flight']);
  stage.script.forEach((step, index) => {
    const fault = stepFault(step, content, map);
    if (fault) throw new InputError(fault, ['script', index]);
  });
  content.lesson.forEach((step, index) => {
    const fault = stepFault(step, content, map);
    if (fault) throw new InputError(fault, ['lesson', index]);
  });
  for (const [name, { boss, farewell }] of Object.entries(content.enemies)) {
    checkFiredOnce(content, farewell, ['enemies', name, 'farewell']);
    for (const [index, { flight }] of boss?.phases.entries() ?? []) {
      checkFlight(content, flight, ['enemies', name, 'boss', 'phases', index, 'flight']);
    }
  }
  for (const [name, { emitters }] of Object.entries(content.patterns)) {
    for (const [index, emitter] of emitters.entries()) {
      if (emitter.shape === 'beam') continue;
      checkFiredOnce(content, emitter.split?.into, ['patterns', name, 'emitters', index, 'split', 'into']);
    }
  }
  checkSpawnRates(content, map);
}

function checkFlight({ stage }: Content, flight: Flight | undefined, path: Path): void {
  if (flight === 'thrust' && stage.gravity === 0) throw new InputError('thrust needs some "gravity"', path);
}

function checkFiredOnce({ patterns }: Content, name: string | undefined, path: Path): void {
  if (name === undefined || patterns[name].emitters.every((emitter) => emitter.shape !== 'beam')) return;
  throw new InputError(`pattern "${name}" has a beam, which needs a living enemy to hold it`, path);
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
