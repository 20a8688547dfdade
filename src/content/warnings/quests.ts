import type { Content } from '../content.js';
import type { Step } from '../schema/script.js';
import type { Quest } from '../schema/stage.js';
import { enemiesOf, sum } from '../spawn-rates.js';
import type { TileMap } from '../tile-map.js';
import { type Cast, entriesOf, formsOf } from './cast.js';
import { isEndless, leastTicks, SECOND } from './script.js';
import { type Reason, type Warning, warn } from './warning.js';

type Prize = 'kills' | 'parts' | 'gems';

/** Quests that cannot be met, even at best, or cannot be missed. */
export function questWarnings(content: Content, cast: Cast, map?: TileMap): Warning[] {
  const reasonOf = ({ type, goal }: Quest): Reason => {
    if (type === 'hits' || type === 'par') {
      if (isEndless(content)) return 'this cannot be met: it needs a clear, and the stage is endless';
      const seconds = Math.floor(leastTicks(content) / SECOND);
      return type === 'par' && seconds > goal && `this cannot be met: the script's waits alone take ${seconds} seconds`;
    }
    if (goal === 0) return 'this is met before the stage begins';
    if (type === 'grazes') return cast.used('patterns').length === 0 && 'this cannot be met: no enemy fires';
    const prize = type === 'chain' ? 'kills' : type;
    const most = mostOf(prize, content, map);
    return most < goal && `this cannot be met: the most "${prize}" to be had is ${most}`;
  };
  return content.stage.quests.flatMap((quest, i) => warn(['quests', i], reasonOf(quest)));
}

function mostOf(prize: Prize, content: Content, map?: TileMap): number {
  const { stage, enemies, pickups } = content;
  const gems = (pickup?: string): number =>
    Number(prize === 'gems' && pickup !== undefined && pickups[pickup].effect === 'gem');
  const unending = (each: number): number => (each > 0 ? Infinity : 0);
  const known = new Map<string | undefined, number>([[undefined, 0]]);
  const ofEnemy = (name?: string): number => {
    if (known.has(name)) return known.get(name) as number;
    const kind = enemies[name as string];
    const { boss, drop, splits, tail } = kind;
    const own = prize === 'kills' ? (boss?.phases.length ?? 1) : gems(drop);
    const mounted = sum(
      formsOf(kind),
      ({ parts, hatch }) =>
        unending(ofEnemy(hatch?.enemy)) +
        sum(parts, ({ enemy, mirror }) => (mirror ? 2 : 1) * (Number(prize === 'parts') + ofEnemy(enemy))),
    );
    const total =
      own +
      mounted +
      (splits?.count ?? 0) * ofEnemy(splits?.into) +
      (tail?.count ?? 0) * ofEnemy(tail?.enemy) +
      ofEnemy(tail?.tip);
    known.set(name, total);
    return total;
  };
  const ofStep = (step: Step): number => {
    if (step.do === 'pickup') return gems(step.pickup);
    const best = Math.max(0, ...entriesOf(step).map(({ enemy }) => ofEnemy(enemy)));
    if (step.do === 'stream' || (step.do === 'populate' && step.renews)) return unending(best);
    return best * Math.max(1, enemiesOf(step, map)) + gems(step.do === 'spawn' ? step.drop : undefined);
  };
  const scripted = sum(stage.script, ofStep);
  const supplied = sum(stage.supplies, (supply) => unending(sum(supply.pickups, gems)));
  return supplied + (isEndless(content) ? unending(scripted) : scripted);
}
