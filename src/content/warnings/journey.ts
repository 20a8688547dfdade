import type { Content } from '../content.js';
import type { Path } from '../errors.js';
import type { Direction } from '../schema/cues.js';
import type { Step, StepOf } from '../schema/script.js';
import { everyStep, headingsOf } from '../script-facts.js';
import { TILES, type TileMap } from '../tile-map.js';
import { idle, type Reason, type Warning, warn } from './warning.js';

// The steps and marks that move the view, or change the map, the scene or the rules.

export function journeyWarnings(content: Content, map?: TileMap): Warning[] {
  const { stage, enemies } = content;
  const steps = everyStep(content);
  const cues = Object.entries(enemies).flatMap(([name, { boss }]) =>
    (boss?.phases ?? []).flatMap((phase, i) =>
      phase.cues.map((cue, j): [Step, Path] => [cue, ['enemies', name, 'boss', 'phases', i, 'cues', j]]),
    ),
  );
  const placed = [...stage.script.map((step, i): [Step, Path] => [step, ['script', i]]), ...cues];
  const marks = new Set(
    steps.flatMap((step) =>
      Object.entries(step).flatMap(([field, mark]) => (['tile', 'stop', 'lock'].includes(field) ? [mark] : [])),
    ),
  );
  return [
    ...placed.flatMap(([step, at]) => {
      if (step.do === 'scroll') return scrollWarnings(content, step, at, map);
      if (step.do === 'gates') return warn(at, gateReason(content, step, steps));
      if (step.do === 'await')
        return warn(at, !step.limit && !cues.some(([cue]) => isMove(cue)) && endlessWait(content, step, map));
      return changeWarnings(step, at);
    }),
    ...(stage.map?.rows ?? []).flatMap((row, i) =>
      (row.match(/[T1-9a-z]/g) ?? []).flatMap((mark) => {
        const isUnused = !marks.has(mark);
        marks.add(mark);
        return warn(['map', 'rows', i], isUnused && `no step uses the mark "${mark}"`);
      }),
    ),
  ];
}

const isMove = (step: Step): boolean =>
  step.do === 'scroll' || step.do === 'follow' || (step.do === 'boss' && step.arena !== undefined);

function changeWarnings(step: Step, at: Path): Warning[] {
  if (step.do !== 'scene' && step.do !== 'shift') return [];
  const isEmpty = Object.keys(step).every((field) => ['do', 'wait', 'transition', 'over'].includes(field));
  return warn(at, isEmpty && `this "${step.do}" names nothing to change`);
}

function scrollWarnings(content: Content, { speed, towards }: StepOf<'scroll'>, at: Path, map?: TileMap): Warning[] {
  const { width, height } = content.stage.field;
  const hasRoom = (way: Direction): boolean =>
    !map || (way === 'up' || way === 'down' ? map.height > height : map.width > width);
  const ways = towards ? [towards] : headingsOf(content);
  return [
    ...idle(at, ['towards stop', speed === 0 && 'its "speed" is 0']),
    ...warn(
      at,
      speed > 0 &&
        !ways.some(hasRoom) &&
        `the view cannot move ${ways[0]}: that way, the map is no larger than the field`,
    ),
  ];
}

function gateReason({ enemies }: Content, { tile, lock, cycle }: StepOf<'gates'>, steps: Step[]): Reason {
  if (lock) {
    const hasKey = steps.some(
      (step) => step.do === 'populate' && step.tile === lock && enemies[step.enemy].shots !== 'glance',
    );
    return !hasKey && `the "lock" never opens: no step stands anything that can be destroyed on "${lock}"`;
  }
  return (
    !cycle &&
    !steps.some((step) => step.do === 'open' && step.tile === tile) &&
    'these never open: give them a "lock", a "cycle" or an "open" step'
  );
}

function endlessWait(content: Content, step: StepOf<'await'>, map?: TileMap): Reason {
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
  if (!map || !step.tile || wasFree) return undefined;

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
