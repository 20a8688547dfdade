import type { Content } from './content.js';
import type { Finding, Path } from './errors.js';
import { LIMITS } from './limits.js';
import { type Emitter, volleyLength } from './schema/pattern.js';
import type { Step } from './schema/script.js';
import { mapOf } from './script-facts.js';
import type { TileMap } from './tile-map.js';

const SECOND = 60;
const BLOCKS_IN_A_SHELTER = 5;

/** Each gun or loop that would flood the field. No pattern may lead back to itself. */
export function rateFaults(content: Content): Finding[] {
  return [...gunFaults(content), ...loopFaults(content)];
}

function gunFaults({ stage, patterns }: Content): Finding[] {
  const longestSide = Math.max(stage.field.width, stage.field.height);
  const yields = new Map<Emitter, number>();
  /** The bullets of one repeat, with all that they split into. */
  const yieldOf = (emitter: Emitter): number => {
    let bullets = yields.get(emitter);
    if (bullets === undefined) {
      const split = emitter.shape === 'beam' ? undefined : emitter.split;
      const each = 1 + (split ? sum(patterns[split.into].emitters, yieldOf) : 0);
      bullets = each * (emitter.shape === 'wall' ? longestSide / emitter.spacing : emitter.count);
      yields.set(emitter, bullets);
    }
    return bullets;
  };
  return Object.entries(patterns).flatMap(([name, pattern]) => {
    const bullets = sum(pattern.emitters, (emitter) => emitter.repeat * yieldOf(emitter));
    const ticks = pattern.cooldown + volleyLength(pattern);
    return tooFast('bullets', bullets / ticks, LIMITS.bulletsPerSecond, ['patterns', name]);
  });
}

function loopFaults(content: Content): Finding[] {
  const { script } = content.stage;
  const mark = script.findLastIndex((step) => step.do === 'mark');
  if (script.at(-1)?.do !== 'repeat' || mark < 0) return [];
  const lap = script.slice(mark);
  const map = mapOf(content);
  // How long an "await" lasts is up to the players.
  const ticks = sum(lap, (step) => step.wait) + (lap.some((step) => step.do === 'await') ? SECOND : 1);
  const enemies = sum(lap, (step) => enemiesOf(step, map));
  return tooFast('enemies', enemies / ticks, LIMITS.enemiesPerSecond, ['script', script.length - 1]);
}

/** How many enemies a step brings in at one go. */
export function enemiesOf(step: Step, map?: TileMap): number {
  switch (step.do) {
    case 'spawn':
      return step.count * (step.mirror ? 2 : 1);
    case 'formation':
      return step.rows.length * step.columns;
    case 'cover':
      return step.count * BLOCKS_IN_A_SHELTER;
    case 'populate':
      return map?.find(step.tile).length ?? 0;
    default:
      return 0;
  }
}

function tooFast(what: string, perTick: number, limit: number, path: Path): Finding[] {
  const rate = Math.round(perTick * SECOND);
  return rate > limit ? [{ path, reason: `makes ${rate} ${what} a second; the limit is ${limit}` }] : [];
}

export function sum<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((total, item) => total + measure(item), 0);
}
