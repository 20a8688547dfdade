import type { Content } from '../content.js';
import { capsOf, type Step } from '../schema/script.js';
import { mapOf } from '../script-facts.js';
import { enemiesOf, sum } from '../spawn-rates.js';
import type { TileMap } from '../tile-map.js';
import { entriesOf } from './cast.js';
import { isEndless } from './script.js';
import { type Reason, type Warning, warn } from './warning.js';
import { heaviest, Scales, times, total, type Weight } from './weights.js';

/** Past about these, a computer with no GPU falls well below 30 frames a second. */
const HEAVY = { bullets: 5000, actors: 600, fields: 20, mends: 100_000 };

export const TOO_HEAVY = 'this can slow the game badly';

interface Presence {
  weight: Weight;
  until: number;
  step: Step;
}

/** Steps that bring in more than the capacity has room for, and the first that makes the stage too heavy to play. */
export function loadWarnings(content: Content, map?: TileMap): Warning[] {
  const { script, capacity } = content.stage;
  const overfull = script.flatMap((step, i) => {
    const isAtOnce = step.do === 'spawn' ? step.gap === 0 : step.do !== 'populate' || !map?.scrolls;
    const count = isAtOnce ? enemiesOf(step, map) : 0;
    return warn(
      ['script', i],
      count >= capacity.actors &&
        `not all of these ${count} appear: the "capacity" is ${capacity.actors} actors, ships included`,
    );
  });
  const loads = loadsOf(content, map);
  const index = loads.findIndex((load) => strainOf(content, load));
  if (index < 0) return overfull;
  return [...overfull, ...warn(['script', index], `${TOO_HEAVY}: it could ${strainOf(content, heaviest(loads))}`)];
}

export function isHeavy(content: Content): boolean {
  return loadsOf(content, mapOf(content)).some((load) => strainOf(content, load));
}

function strainOf({ stage: { capacity, field } }: Content, load: Weight): Reason {
  const admitted = Math.min(1, capacity.actors / Math.max(1, load.actors));
  const [actors, bullets] = [load.actors * admitted, Math.min(capacity.bullets, load.bullets)];
  const fields =
    (load.pixels * admitted + load.bulletPixels * (bullets / Math.max(1, load.bullets))) / (field.width * field.height);
  const about = (figure: number): number => Number(figure.toPrecision(2));
  if (bullets > HEAVY.bullets) return `have about ${about(bullets)} bullets in flight`;
  if (fields > HEAVY.fields) return `cover the field about ${about(fields)} times over with sprites and beams`;
  if (load.mends * admitted * actors > HEAVY.mends) return `have about ${about(actors)} enemies mending each other`;
  return actors > HEAVY.actors && `have about ${about(actors)} enemies and beams at once`;
}

/** What could be on the field after each step. */
function loadsOf(content: Content, map?: TileMap): Weight[] {
  const { script } = content.stage;
  const scales = new Scales(content);
  const mark = isEndless(content) ? script.findLastIndex((step) => step.do === 'mark') : script.length;
  const lap = script.slice(mark);
  const lapTicks = lap.some(waitsForAll)
    ? Infinity
    : Math.max(
        1,
        sum(lap, (step) => step.wait),
      );
  let present: Presence[] = [];
  let tick = 0;
  return script.map((step, index) => {
    tick += step.wait + (step.do === 'await' ? (step.limit ?? 0) : 0);
    present = present.filter((other) => other.until > tick && !ends(step, other.step));
    const entries = entriesOf(step);
    if (entries.length > 0) {
      const isFree = step.do === 'spawn' || step.do === 'stream';
      const stay = isFree
        ? Math.max(...entries.map(({ enemy, paths }) => scales.stayOf(content.enemies[enemy], paths?.[0])))
        : Infinity;
      const laps =
        step.do === 'spawn' && index > mark && lapTicks < Infinity
          ? Math.max(1, Math.min(stay, content.stage.timeLimit) / lapTicks)
          : 1;
      const average = times(1 / entries.length, total(entries.map(({ enemy }) => scales.enemy(enemy))));
      present.push({
        step,
        until: step.do === 'spawn' ? tick + stay : Infinity,
        weight: times(laps * countOf(content, step, stay, map), average),
      });
    }
    const load = total(present.map(({ weight }) => weight));
    if (step.do === 'boss') present = [];
    return load;
  });
}

const waitsForAll = (step: Step): boolean => step.do === 'boss' || (step.do === 'await' && step.until === 'clear');

function ends(step: Step, earlier: Step): boolean {
  if (earlier.do === 'stream') return step.do === 'calm' || step.do === 'stream' || step.do === 'boss';
  if (earlier.do === 'midboss') return !earlier.alongside || step.do === 'midboss' || step.do === 'boss';
  if (step.do === 'await') return step.until === 'clear' ? earlier.do !== 'populate' : step.until === earlier.do;
  return step.do === earlier.do && (step.do === 'formation' || step.do === 'cover');
}

function countOf({ stage }: Content, step: Step, stay: number, map?: TileMap): number {
  const count = enemiesOf(step, map);
  if (step.do === 'spawn') return count * Math.min(1, stay / Math.max(1, step.gap * step.count));
  if (step.do === 'stream') return Math.min(capsOf(step).maxCap, Math.ceil(stay / step.every));
  // Only the part of a map that is in view fires and is drawn.
  const inView =
    step.do === 'populate' && map ? (stage.field.width * stage.field.height) / (map.width * map.height) : 1;
  return Math.max(1, count * inView);
}
