import type { Content } from '../content.js';
import type { Path } from '../errors.js';
import { capsOf, type Step, type StepOf } from '../schema/script.js';
import { idle, type Warning, warn } from './warning.js';

/** As a formation is laid out: a row's height, and how far above the bottom it lands. */
const RANK = { height: 36, landing: 60 };
const MIDBOSS_REST_TICKS = 60;

/** Of the steps that bring in enemies. */
export function waveWarnings(content: Content): Warning[] {
  const { script, field } = content.stage;
  return script.flatMap((step, index) => {
    const at = ['script', index];
    switch (step.do) {
      case 'spawn':
        return groupWarnings(content, step, at);
      case 'stream':
        return streamWarnings(content, step, at);
      case 'formation':
        return formationWarnings(content, step, at, script.slice(0, index));
      case 'cover':
        return [
          ...warn(
            [...at, 'enemy'],
            content.enemies[step.enemy].role !== 'cover' && 'this shelters nobody: its "role" is not "cover"',
          ),
          ...warn([...at, 'y'], step.y > field.height && `this is below the field, which is ${field.height} high`),
        ];
      case 'midboss':
        return warn([...at, 'stays'], step.stays <= MIDBOSS_REST_TICKS && 'it leaves before it can fire or be hurt');
      default:
        return [];
    }
  });
}

function groupWarnings({ enemies, paths }: Content, step: StepOf<'spawn'>, at: Path): Warning[] {
  const kind = enemies[step.enemy];
  const { count, gap, vee, angle, stagger, to = step.at, path = kind.path } = step;
  const isFixed = path !== undefined && !paths[path].relative;
  const isApart =
    (!isFixed && (step.at === undefined || to !== step.at || vee > 0)) || (path && (stagger.x || stagger.y));
  const turns = path || kind.chase || kind.swerve || kind.zigzag || kind.dash || kind.falls;
  const isOutward = Math.abs((Math.abs(angle) % 360) - 180) <= 90;
  const isOwnImage = !path && step.at === 0.5 && to === 0.5 && angle === 0;
  return [
    ...idle(
      at,
      ['gap to vee stagger', count === 1 && 'its "count" is 1'],
      ['flip offset stagger', !path && 'the group flies no "path"'],
      ['from at to vee', isFixed && 'the group starts where its path does, unless that is "relative"'],
      ['angle', path && 'the group goes the way that its path does'],
    ),
    ...warn(
      [...at, 'count'],
      count > 1 && gap === 0 && !isApart && `all ${count} enter in the same place at once: give them a "gap"`,
    ),
    ...warn(
      [...at, 'mirror'],
      step.mirror && isOwnImage && 'at 0.5 with no "angle", the mirror image is in the same place',
    ),
    ...warn([...at, 'angle'], isOutward && !turns && 'this is from straight in, so they never come into view'),
  ];
}

function streamWarnings({ stage, enemies, paths }: Content, step: StepOf<'stream'>, at: Path): Warning[] {
  const { cap, maxCap } = capsOf(step);
  const flown = step.enemies.map((name) => enemies[name].path);
  return idle(
    at,
    ['floor', stage.pressure.sooner === 0 && 'the "pressure" has no "sooner"'],
    ['cap', cap > maxCap && `"maxCap" holds it to ${maxCap}`],
    ['scatter', flown.every(Boolean) && 'they go the way that their paths do'],
    ['from', flown.every((path) => path && !paths[path].relative) && 'they start where their paths do'],
  );
}

function formationWarnings({ stage }: Content, step: StepOf<'formation'>, at: Path, before: Step[]): Warning[] {
  const { rows, columns, top, entrance } = step;
  const isFirst = !before.some((other) => other.do === 'formation') && stage.script.at(-1)?.do !== 'repeat';
  const squads = Math.ceil((rows.length * Math.ceil(columns / 2)) / (entrance?.squad ?? 1));
  const lands = top + (rows.length - 1) * RANK.height >= stage.field.height - RANK.landing;
  return [
    ...idle(
      at,
      ['faster lower', isFirst && 'no formation comes before this one'],
      ['entrance.pause', squads === 1 && 'there is only one squad'],
    ),
    ...warn(
      [...at, 'entrance', 'paths', squads],
      entrance?.paths[squads] && `this is never flown: there are only ${squads} squads`,
    ),
    ...rows.flatMap((row, i) =>
      warn([...at, 'rows', i, columns], row[columns] && `this never appears: there are only ${columns} "columns"`),
    ),
    ...warn(at, lands && 'the block starts so low that it lands at once, and the stage fails'),
  ];
}
