import type { Content } from './content.js';
import { InputError, type Path } from './errors.js';
import { LIMITS } from './limits.js';
import { type Emitter, volleyLength } from './schema/pattern.js';
import type { Step } from './schema/script.js';
import type { TileMap } from './tile-map.js';

const SECOND = 60;
const BLOCKS_IN_A_SHELTER = 5;

/** Refuses a gun or a loop that would flood the field. No pattern may lead back to itself. */
export function checkSpawnRates({ stage, patterns }: Content, map?: TileMap): void {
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
  for (const [name, pattern] of Object.entries(patterns)) {
    const bullets = sum(pattern.emitters, (emitter) => emitter.repeat * yieldOf(emitter));
    const ticks = pattern.cooldown + volleyLength(pattern);
    checkRate('bullets', bullets / ticks, LIMITS.bulletsPerSecond, ['patterns', name]);
  }

  const { script } = stage;
  if (script.at(-1)?.do !== 'repeat') return;
  const lap = script.slice(script.findLastIndex((step) => step.do === 'mark'));
  // How long an "await" lasts is up to the players.
  const ticks = sum(lap, (step) => step.wait) + (lap.some((step) => step.do === 'await') ? SECOND : 1);
  const enemies = sum(lap, (step) => enemiesOf(step, map));
  checkRate('enemies', enemies / ticks, LIMITS.enemiesPerSecond, ['script', script.length - 1]);
}

function enemiesOf(step: Step, map?: TileMap): number {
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

function checkRate(what: string, perTick: number, limit: number, path: Path): void {
  const rate = Math.round(perTick * SECOND);
  if (rate > limit) throw new InputError(`makes ${rate} ${what} a second; the limit is ${limit}`, path);
}

function sum<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((total, item) => total + measure(item), 0);
}
