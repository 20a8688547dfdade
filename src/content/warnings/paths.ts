import type { Content } from '../content.js';
import type { Path } from '../errors.js';
import type { FlightPath } from '../schema/path.js';
import { type Cast, loopsForEver } from './cast.js';
import { idle, type Warning, warn } from './warning.js';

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
      ...returns.flatMap((at) =>
        warn(at, loopsForEver(path) && 'this path never ends, so no member that flies it reaches its slot'),
      ),
    ];
  });
}

function pointWarnings({ stage }: Content, path: FlightPath, at: Path, mayBeAnywhere: boolean): Warning[] {
  const { points, loop } = path;
  const { width, height } = stage.field;
  const last = loopsForEver(path) ? (loop?.to ?? points.length - 1) : points.length - 1;
  return points.flatMap(({ x, y, circle }, i) => {
    if (i > last)
      return warn([...at, i], i === last + 1 && 'this is never reached: the "loop" before it has no "times"');
    const isStart = i === 0 && loop?.from !== 0;
    const isOffScreen = !mayBeAnywhere && Math.min(x, y, width - x, height - y) < 0;
    return idle(
      [...at, i],
      ['ticks ease', isStart && 'it is of the way to a point, and this is the first'],
      ['corner', (isStart || (i === last && !loop)) && 'the path does not turn at its ends'],
      ['fire', isOffScreen && 'nothing fires from off screen'],
      ['circle', circle?.turn === 0 && 'its "turn" is 0'],
    );
  });
}
