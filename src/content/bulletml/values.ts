// BulletML's directions, speeds and attributes, as the fields of a script's steps.

import { LARGEST_VALUE } from '../bullet-scripts/expression.js';
import { quote, unknownName } from '../errors.js';
import { HUES, LARGEST_SIZE, SMALLEST_SIZE } from '../schema/bullet.js';
import type { Amount, Change, Script, ScriptStepOf } from '../schema/bullet-script.js';
import { childOf, type Element } from './elements.js';

type Shot = ScriptStepOf<'fire'>;
export type Direction = Pick<Shot, 'aim' | 'angle'>;
export type Speed = Pick<Shot, 'speed' | 'plus'>;

/** The way ahead, in the degrees of each type of document. */
const AHEAD = { vertical: 180, horizontal: 270 };
const AIMS: Record<string, Shot['aim']> = { aim: 'player', absolute: 'ahead', relative: 'own', sequence: 'last' };
const PLUSES: Record<string, Shot['plus']> = { relative: 'own', sequence: 'last' };
const CHANGES: Record<string, Change> = { relative: 'by', sequence: 'each-tick' };

export type Orientation = keyof typeof AHEAD;

export function amountOf({ text }: Pick<Element, 'text'>): Amount {
  return Math.abs(Number(text)) <= LARGEST_VALUE / 2 ? Number(text) + 0 : text;
}

export function directionOf(element: Element, orientation: Orientation): Direction {
  const aim = AIMS[element.attributes.type ?? 'aim'];
  const angle = amountOf(element);
  if (aim !== 'ahead') return { aim, angle };
  return { aim, angle: typeof angle === 'number' ? angle - AHEAD[orientation] : `${angle} - ${AHEAD[orientation]}` };
}

export function speedOf(element: Element): Speed {
  const plus = PLUSES[element.attributes.type ?? ''];
  return { speed: amountOf(element), ...(plus && { plus }) };
}

/** A <changeDirection>, <changeSpeed> or <accel>. */
export function changesOf(element: Element, orientation: Orientation): Script {
  const ticks = amountOf(childOf(element, 'term') as Element);
  return element.children.flatMap((child): Script => {
    if (child.name === 'term' || child !== childOf(element, child.name)) return [];
    const { type = '' } = child.attributes;
    const value = amountOf(child);
    if (child.name === 'direction') {
      const turn = type === 'sequence' ? { turn: value } : directionOf(child, orientation);
      return [{ do: 'steer', ...turn, ticks } as ScriptStepOf<'steer'>];
    }
    const how = { ...(CHANGES[type] && { change: CHANGES[type] }), ticks };
    if (child.name === 'speed') return [{ do: 'steer', speed: value, ...how }];
    if (child.name !== orientation) return [{ do: 'drift', aside: value, ...how }];
    return [{ do: 'drift', ahead: orientation === 'vertical' ? value : `-(${value})`, ...how }];
  });
}

/** What the attributes that Starwake adds to <bullet> ask for. Kinds are checked if the valid ones are given. */
export function styleOf({ attributes, fail }: Element, kinds?: readonly string[]): Partial<Shot> {
  const { kind, hue, size, carrier } = attributes;
  const choice = <Name extends string>(what: string, given: string, valid: readonly Name[]): Name =>
    valid.includes(given as Name) ? (given as Name) : fail(`in <bullet>: ${unknownName(what, given, valid)}`);
  if (size !== undefined && !(Number(size) >= SMALLEST_SIZE && Number(size) <= LARGEST_SIZE))
    fail(`in <bullet>: size must be a number from ${SMALLEST_SIZE} to ${LARGEST_SIZE}, not ${quote(size)}`);
  if (carrier !== undefined && choice('value', carrier, ['true', 'false']) === 'true') {
    if ((kind ?? hue ?? size) !== undefined) fail('in <bullet>: a carrier is unseen, so it has no kind, hue or size');
    return { carrier: true, script: [] };
  }
  return {
    ...(kind !== undefined && { bullet: kinds ? choice('kind', kind, kinds) : kind }),
    ...(hue !== undefined && { hue: choice('hue', hue, HUES) }),
    ...(size !== undefined && { size: Number(size) }),
  };
}
