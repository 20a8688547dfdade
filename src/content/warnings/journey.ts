import type { Content } from '../content.js';
import type { Path } from '../errors.js';
import type { Direction } from '../schema/cues.js';
import type { Step, StepOf } from '../schema/script.js';
import { everyStep, headingsOf } from '../script-facts.js';
import type { TileMap } from '../tile-map.js';
import { gateWarnings } from './gates.js';
import { idle, type Warning, warn } from './warning.js';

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
