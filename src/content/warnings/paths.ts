import type { Content } from '../content.js';
import type { Path } from '../errors.js';
import type { FlightPath, PathPoint } from '../schema/path.js';
import { type Cast, loopsForEver } from './cast.js';
import { idle, type Reason, type Warning, warn } from './warning.js';

export function pathWarnings(content: Content, cast: Cast): Warning[] {
  const { script } = content.stage;
  const groups = script.filter((step) => step.do === 'spawn');
  const isMoved = groups.some(({ offset, stagger }) => offset.x || offset.y || stagger.x || stagger.y);
  const isFlipped = groups.some(({ flip, mirror }) => flip || mirror);
  return cast.used('paths').flatMap(([name, path]) => {
    const mentions = cast.mentionsOf('paths', name).map((mention) => mention.path);
    const returns = mentions.filter((at) => at.at(-2) === 'dive' || at.at(-3) === 'entrance');
    const isMirrored = isFlipped || path.relative || script.some((step) => step.do === 'formation');
    return [
      ...idle(['paths', name], ['mirror', !isMirrored && 'nothing flies its mirror image']),
      ...pointWarnings(content, path, ['paths', name, 'points'], path.relative || isMoved),
      ...warn(['paths', name], !path.relative && !isMoved && placeReason(content, path)),
      ...mentions.flatMap((at) =>
        warn(
          at,
          at.at(-3) === 'phases' && strandsBoss(content, path) && 'this path ends off screen, where the boss stays',
        ),
      ),
      ...returns.flatMap((at) =>
        warn(at, loopsForEver(path) && 'this path never ends, so no member that flies it reaches its slot'),
      ),
    ];
  });
}

function isInside({ stage: { field } }: Content, { x, y }: PathPoint): boolean {
  return Math.min(x, y, field.width - x, field.height - y) >= 0;
}

function placeReason(content: Content, path: FlightPath): Reason {
  const { points, loop } = path;
  if (points.every(({ x, y }) => Math.abs(x) <= 2 && Math.abs(y) <= 2))
    return 'its points are in pixels, not shares of the field';
  const { width, height } = content.stage.field;
  const sides = [
    (p: PathPoint) => p.x < 0,
    (p: PathPoint) => p.y < 0,
    (p: PathPoint) => p.x > width,
    (p: PathPoint) => p.y > height,
  ];
  const isOffScreen = (some: PathPoint[]): boolean => sides.some((isBeyond) => some.every(isBeyond));
  if (isOffScreen(points)) return 'this lies off screen: points are measured from the view, not the map';
  const lap = points.slice(loop?.from, (loop?.to ?? points.length) + 1);
  return loopsForEver(path) && isOffScreen(lap) && 'this loops for ever off screen, where nothing can shoot it';
}

function strandsBoss(content: Content, path: FlightPath): boolean {
  return !path.relative && !loopsForEver(path) && !isInside(content, path.points[path.points.length - 1]);
}

function pointWarnings(content: Content, path: FlightPath, at: Path, mayBeAnywhere: boolean): Warning[] {
  const { points, loop } = path;
  const last = loopsForEver(path) ? (loop?.to ?? points.length - 1) : points.length - 1;
  return points.flatMap(({ circle }, i) => {
    if (i > last)
      return warn([...at, i], i === last + 1 && 'this is never reached: the "loop" before it has no "times"');
    const isStart = i === 0 && loop?.from !== 0;
    const isOffScreen = !mayBeAnywhere && !isInside(content, points[i]);
    return idle(
      [...at, i],
      ['ticks ease', isStart && 'it is of the way to a point, and this is the first'],
      ['corner', (isStart || (i === last && !loop)) && 'the path does not turn at its ends'],
      ['fire', isOffScreen && 'nothing fires from off screen'],
      ['circle', circle?.turn === 0 && 'its "turn" is 0'],
    );
  });
}
