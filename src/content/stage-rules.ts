import type { Content } from './content.js';
import { InputError } from './errors.js';
import { LIMITS } from './limits.js';
import { type Pattern, volleyLength } from './schema/pattern.js';
import type { Step } from './schema/script.js';
import { parseMap, type TileMap } from './tile-map.js';

/** The rules that span several fields, which a schema cannot state. */
export function checkStageRules(content: Content): void {
  const { stage } = content;
  const map = stage.map && parseMap(stage.map, stage.field);
  if (stage.flight === 'thrust' && stage.gravity === 0) throw new InputError('thrust needs some "gravity"', ['flight']);
  stage.script.forEach((step, index) => {
    const fault = stepFault(step, stage.script.slice(0, index), content, map);
    if (fault) throw new InputError(fault, ['script', index]);
  });
  for (const [name, pattern] of Object.entries(content.patterns)) {
    const rate = Math.round(bulletsPerSecond(pattern, Math.max(stage.field.width, stage.field.height)));
    if (rate > LIMITS.bulletsPerSecond) {
      throw new InputError(`fires ${rate} bullets a second; the limit is ${LIMITS.bulletsPerSecond}`, [
        'patterns',
        name,
      ]);
    }
  }
}

function stepFault(step: Step, earlier: Step[], { enemies }: Content, map?: TileMap): string | undefined {
  switch (step.do) {
    case 'boss':
      if (!enemies[step.enemy].boss) return `enemy "${step.enemy}" has no "boss" field`;
      if (!step.arena) return undefined;
      return map?.hasArenaAt(step.arena)
        ? undefined
        : 'the arena must be an open part of the map, the size of the field';
    case 'populate':
      if (step.renews && enemies[step.enemy].role !== 'objective') return 'only an objective can renew';
      return map?.find(step.tile).length ? undefined : `the map has no "${step.tile}" tile`;
    case 'repeat':
      return earlier.some((other) => other.do === 'mark') ? undefined : '"repeat" needs a "mark" before it';
    default:
      return undefined;
  }
}

function bulletsPerSecond(pattern: Pattern, longestSide: number): number {
  let bullets = 0;
  for (const emitter of pattern.emitters) {
    bullets += emitter.repeat * (emitter.shape === 'wall' ? longestSide / emitter.spacing : emitter.count);
  }
  return (bullets * 60) / (pattern.cooldown + volleyLength(pattern));
}
