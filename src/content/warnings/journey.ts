import type { Content } from '../content.js';
import type { Path } from '../errors.js';
import type { Direction } from '../schema/cues.js';
import type { Step, StepOf } from '../schema/script.js';
import { everyStep, headingsOf } from '../script-facts.js';
import { TILES, type TileMap } from '../tile-map.js';
import { gateWarnings } from './gates.js';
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
      return changeWarnings(step, at);
    }),
    ...(map ? gateWarnings(content, placed, map) : []),
    ...(stage.map?.rows ?? []).flatMap((row, i) =>
      (row.match(/[T1-9a-z]/g) ?? []).flatMap((mark) => {
        const isUnused = !marks.has(mark);
        marks.add(mark);
        return warn(['map', 'rows', i], isUnused && `no step uses the mark "${mark}"`);
      }),
    ),
  ];
}

function changeWarnings(step: Step, at: Path): Warning[] {
  if (step.do !== 'scene' && step.do !== 'shift') return [];
  const transition = step.do === 'scene' ? step.transition : 'fade';
  const isPlain = transition === 'fade' || transition === 'cut';
  const isEmpty = Object.keys(step).every((field) => ['do', 'wait', 'transition', 'over'].includes(field));
  return [
    ...warn(at, isPlain && isEmpty && `this "${step.do}" names nothing to change`),
    ...idle(at, ['over', transition === 'cut' && 'a "cut" takes no time']),
  ];
}

function scrollWarnings(content: Content, step: StepOf<'scroll'>, at: Path, map?: TileMap): Warning[] {
  return [
    ...idle(at, ['towards stop', step.speed === 0 && 'its "speed" is 0']),
    ...warn(at, map && step.speed > 0 && stuckReason(content, step, map)),
  ];
}

function stuckReason(content: Content, step: StepOf<'scroll'>, map: TileMap): Reason {
  const { script, field } = content.stage;
  const ways = step.towards ? [step.towards] : headingsOf(content);
  const isAlongY = (way: Direction): boolean => way === 'up' || way === 'down';
  if (ways.every((way) => (isAlongY(way) ? map.height <= field.height : map.width <= field.width)))
    return `the view cannot move ${ways[0]}: that way, the map is no larger than the field`;
  const opening = script.slice(0, script.indexOf(step) + 1);
  const holdsScript = ({ do: action, wait }: Step): boolean =>
    wait > 0 || ['await', 'boss', 'midboss'].includes(action);
  const isFirstMove = opening.find((other) => other.do === 'scroll') === step && !opening.some(holdsScript);
  const [{ x, y }] = map.find(TILES.start);
  const room = { up: y, down: map.height - y, left: x, right: map.width - x };
  const isAtEdge = ways.every((way) => room[way] <= (isAlongY(way) ? field.height : field.width) / 2);
  return isFirstMove && isAtEdge && `the view cannot move ${ways[0]}: the start, "S", is at that end of the map`;
}
