import type { Content } from '../content.js';
import type { Direction } from '../schema/cues.js';
import type { Step, StepOf } from '../schema/script.js';
import { everyCue, hasNothingElseToFight, headingsOf } from '../script-facts.js';
import { type Centre, TILES, type TileMap } from '../tile-map.js';
import { entriesOf, loopsForEver } from './cast.js';
import { has, stepsBefore } from './script.js';
import { type Reason, type Warning, warn } from './warning.js';

const isMove = (step: Step): boolean =>
  step.do === 'scroll' || step.do === 'follow' || (step.do === 'boss' && step.arena !== undefined);

/** Each "await" that is over at once, or never. */
export function awaitWarnings(content: Content, map?: TileMap): Warning[] {
  const { script } = content.stage;
  const doCuesMoveTheView = everyCue(content).some(isMove);
  return script.flatMap((step, index) => {
    if (step.do !== 'await') return [];
    const ofView = !step.limit && !doCuesMoveTheView && viewReason(content, step, map);
    return warn(['script', index], fightReason(content, step, stepsBefore(content, index)), ofView);
  });
}

function fightReason(content: Content, { until, limit, phase = 0 }: StepOf<'await'>, before: readonly Step[]): Reason {
  const { enemies, paths } = content;
  const hasEnemies = before.some((other) => 'enemy' in other) || has(before, 'stream', 'formation');
  const hasObjectives =
    Object.values(enemies).some(({ role }) => role === 'objective') || hasNothingElseToFight(content);
  const lacksFight = !before.some((other) => 'alongside' in other && other.alongside) && 'boss with "alongside"';
  const lacking = {
    clear: !hasEnemies && 'enemy',
    formation: !has(before, 'formation') && 'formation',
    objectives: !(hasObjectives && hasEnemies) && 'objective',
    boss: lacksFight,
    phase: lacksFight,
    halt: !has(before, 'scroll', 'boss', 'midboss') && '"scroll"',
    place: false,
  }[until];
  if (lacking) return `this waits for nothing: no ${lacking} comes before it`;
  const fights = before.flatMap((other) => ('alongside' in other && other.alongside ? [enemies[other.enemy]] : []));
  if (until === 'phase' && fights.every(({ boss }) => boss && phase >= boss.phases.length))
    return `the boss has no phase ${phase}: phases are counted from 0`;
  if (until !== 'clear' || limit || has(before, 'boss')) return undefined;
  const stays = before
    .filter((other) => has([other], 'spawn', 'stream'))
    .flatMap(entriesOf)
    .find(
      ({ enemy, paths: [path] = [enemies[enemy].path] }) =>
        enemies[enemy].shots === 'glance' && path && loopsForEver(paths[path]),
    );
  return stays && `this never ends: enemy "${stays.enemy}" neither leaves nor can be hurt`;
}

function viewReason(content: Content, step: StepOf<'await'>, map?: TileMap): Reason {
  const { script, field } = content.stage;
  const before = script.slice(0, script.indexOf(step));
  const moves = before.filter(isMove);
  const last = moves.at(-1);
  if (last?.do !== 'scroll') return undefined;
  if (step.until === 'halt') return !map && last.speed > 0 && 'this never ends: with no "map", nothing halts the view';
  // Players who have had the view could have taken it anywhere.
  const opening = before.slice(0, before.indexOf(moves[0]) + 1);
  const wasFree =
    opening.some((other) => other.wait > 0 || other.do === 'await') || moves.some((move) => move.do !== 'scroll');
  if (!map || !step.tile) return undefined;
  if (stopsShort(content, map, last, step.tile))
    return `this never ends: the view stops at "${last.stop}" before any "${step.tile}" tile is in it`;
  if (wasFree) return undefined;

  const ways = moves.flatMap((move) =>
    move.do === 'scroll' && move.speed > 0 ? (move.towards ? [move.towards] : headingsOf(content)) : [],
  );
  const [start] = map.find(TILES.start);
  const isReached = (
    place: number,
    from: number,
    view: number,
    extent: number,
    back: Direction,
    on: Direction,
  ): boolean => {
    const edge = Math.max(0, Math.min(extent - view, from - view / 2));
    return (place >= edge || ways.includes(back)) && (place <= edge + view || ways.includes(on));
  };
  const isSeen = map
    .find(step.tile)
    .some(
      ({ x, y }) =>
        isReached(x, start.x, field.width, map.width, 'left', 'right') &&
        isReached(y, start.y, field.height, map.height, 'up', 'down'),
    );
  return !isSeen && `this never ends: the view does not scroll to any "${step.tile}" tile`;
}

function stopsShort(content: Content, map: TileMap, { speed, stop, towards }: StepOf<'scroll'>, mark: string): boolean {
  if (!stop || speed === 0) return false;
  const { width, height } = content.stage.field;
  return (towards ? [towards] : headingsOf(content)).every((way) => {
    const [axis, view, extent] =
      way === 'up' || way === 'down' ? (['y', height, map.height] as const) : (['x', width, map.width] as const);
    const along = (tile: Centre): number => (way === 'up' || way === 'left' ? extent - tile[axis] : tile[axis]);
    const furthestSeen = map.find(stop).reduce((most, tile) => Math.max(most, along(tile) + view / 2), view);
    return map.find(mark).every((tile) => along(tile) > furthestSeen);
  });
}
