import type { Content } from '../content.js';
import { type BulletKind, DEFAULT_BULLET, type Style } from '../schema/bullet.js';
import type { Pattern } from '../schema/pattern.js';
import { stepsOf } from './walk.js';

/** The name of a bullet in a hue and a size, in a world's table of bullets. */
export function styleName({ bullet = DEFAULT_BULLET, hue, size = 1 }: Style): string {
  return hue === undefined && size === 1 ? bullet : `${bullet}/${hue ?? ''}/${size}`;
}

export function stylesOf(pattern: Pattern): Style[] {
  return [
    ...pattern.emitters.filter((emitter) => emitter.shape !== 'beam'),
    ...stepsOf(pattern).flatMap(({ step }) => (step.do === 'fire' && !step.carrier ? [step] : [])),
  ];
}

/** The content's bullets, and one more kind for each hue and size that its patterns ask of them. */
export function bulletKinds({ bullets, patterns }: Content): Record<string, BulletKind> {
  const kinds = { ...bullets };
  for (const style of Object.values(patterns).flatMap(stylesOf)) {
    const plain = bullets[style.bullet ?? DEFAULT_BULLET];
    // An unknown name is reported elsewhere.
    if (plain)
      kinds[styleName(style)] ??= { ...plain, hue: style.hue ?? plain.hue, size: plain.size * (style.size ?? 1) };
  }
  return kinds;
}
