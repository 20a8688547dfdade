import type { Content } from '../content.js';
import type { Path } from '../errors.js';
import type { Emitter } from '../schema/pattern.js';
import { scriptWarnings } from './bullet-scripts.js';
import type { Cast } from './cast.js';
import { idle, type Reason, type Warning, warn } from './warning.js';
import { BULLET_LIFE } from './weights.js';

export function patternWarnings(content: Content, cast: Cast): Warning[] {
  return cast.used('patterns').flatMap(([name, pattern]) => {
    const at = ['patterns', name];
    const uses = cast.mentionsOf('patterns', name).map(({ path }) => String(path.at(-1)));
    const isOnly = (...fields: string[]): boolean => uses.every((use) => fields.includes(use));
    const once =
      isOnly('farewell', 'into') && 'as a "farewell" or a "split", a pattern fires each emitter once, at once';
    const oneVolley = once || (isOnly('farewell', 'into', 'fire') && 'a cue of a path fires one volley');
    return [
      ...idle(
        at,
        ['warning paced', once],
        ['cooldown jitter', oneVolley],
        ['paced', !content.stage.sharedFire && 'the stage has no "sharedFire"'],
      ),
      ...scriptWarnings(pattern, at),
      ...pattern.emitters.flatMap((emitter, i) => [
        ...idle([...at, 'emitters', i], ['at repeat every turn faster', once], ['alternate', oneVolley]),
        ...emitterWarnings(content, emitter, [...at, 'emitters', i]),
      ]),
    ];
  });
}

function emitterWarnings({ stage, bullets, ships }: Content, emitter: Emitter, at: Path): Warning[] {
  const warnings = idle(
    at,
    ['every turn faster', emitter.repeat === 1 && 'it has no "repeat"'],
    ...idleFlight(emitter),
  );
  if (emitter.shape === 'wall') {
    const { gap, spacing } = emitter;
    const isAllGap = gap >= 2 * Math.max(stage.field.width, stage.field.height);
    const slimmest = Math.min(...Object.values(ships).map(({ radius }) => radius));
    const isShut = Math.max(gap, spacing) <= 2 * (bullets[emitter.bullet].radius + slimmest);
    const reasons = [isShut && 'this leaves no way through the wall', isAllGap && 'this leaves no wall'];
    return [...warnings, ...warn([...at, 'gap'], ...reasons)];
  }
  const { count, angle, turn, repeat } = emitter;
  const isScripted = 'script' in emitter && emitter.script !== undefined;
  const isCrooked =
    isScripted ||
    angle !== 0 ||
    (turn !== 0 && repeat > 1) ||
    (emitter.shape === 'beam' ? emitter.sweep !== 0 : emitter.curve);
  const isStacked = !isScripted && emitter.shape !== 'ring' && count > 1 && emitter.spread === 0;
  return [
    ...warnings,
    ...idle(
      at,
      ['spread', count === 1 && 'its "count" is 1'],
      ['alternate', !isCrooked && 'the volley is its own mirror image'],
    ),
    ...warn([...at, 'count'], isStacked && `with no "spread", all ${count} are in the same place`),
  ];
}

function idleFlight(emitter: Emitter): [string, Reason][] {
  if (emitter.shape === 'beam') return [];
  const { curve, home, accelerate, split, speed, faster } = emitter;
  return [
    ['curve', curve?.turn === 0 && 'its "turn" is 0'],
    ['home', home?.turn === 0 && 'its "turn" is 0'],
    ['accelerate', accelerate?.to === speed && faster === 0 && 'the bullet starts at that speed'],
    ['split', !emitter.script && split && split.after > BULLET_LIFE && `a bullet lasts only ${BULLET_LIFE} ticks`],
  ];
}

/** Some fields of a bullet are for the players' shots. */
export function bulletWarnings(cast: Cast): Warning[] {
  const hasCover = cast.used('enemies').some(([, { role }]) => role === 'cover');
  return cast.used('bullets').flatMap(([name]) => {
    const isEnemyShot = cast.mentionsOf('bullets', name).every(({ path }) => path[0] === 'patterns');
    return idle(
      ['bullets', name],
      ['blast burst', isEnemyShot && "it is only for the players' shots"],
      ['pierces', isEnemyShot && !hasCover && `an enemy's shot has only "cover" to pierce`],
    );
  });
}
