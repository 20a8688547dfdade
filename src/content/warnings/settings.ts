import type { Content } from '../content.js';
import { capsOf } from '../schema/script.js';
import type { Stage } from '../schema/stage.js';
import { everyStep } from '../script-facts.js';
import type { Cast } from './cast.js';
import { idle, type Warning, warn } from './warning.js';

export const OWN_TABLES = ['enemies', 'patterns', 'bullets', 'paths', 'speakers', 'places'] as const;

/** Of the stage's own fields. */
export function settingWarnings({ stage }: Content, cast: Cast): Warning[] {
  const { field, fireMargin, supplies, timeLimit } = stage;
  const isPaced = cast.used('patterns').some(([, { paced }]) => paced);
  return [
    ...idle([], ['sharedFire', !isPaced && 'no pattern in use is "paced"']),
    ...pressureWarnings(stage),
    ...warn(
      ['fireMargin'],
      2 * fireMargin >= Math.min(field.width, field.height) &&
        'this leaves no part of the field that an enemy may fire from',
    ),
    ...supplies.flatMap(({ every, urgent = every }, i) => [
      ...warn(['supplies', i], Math.min(every, urgent) > timeLimit && 'this never comes within the "timeLimit"'),
      ...warn(
        ['supplies', i, 'urgent'],
        urgent > every && 'this is longer than "every", so help comes later when it is needed most',
      ),
    ]),
  ];
}

function pressureWarnings({ pressure, script, sharedFire }: Stage): Warning[] {
  const { ticks, points, sooner, more, faster, fastest, fiercer } = pressure;
  const streams = script.filter((step) => step.do === 'stream');
  const isLevel = !ticks && !points && 'the pressure has no "ticks" or "points" to raise its level';
  return [
    ...idle([], ['sharedFire.more', isLevel]),
    ...idle(
      ['pressure'],
      ['sooner more faster fastest fiercer', isLevel],
      ['ticks points', !(sooner || more || faster || fiercer || sharedFire?.more) && 'nothing grows with the level'],
      ['sooner more', streams.length === 0 && 'the script has no stream'],
      ['sooner', streams.every(({ every, floor }) => every <= floor) && 'every stream starts at its "floor"'],
      ['more', streams.map(capsOf).every(({ cap, maxCap }) => cap >= maxCap) && 'every stream starts at its "maxCap"'],
      ['faster', fastest === 1 && '"fastest" is 1'],
      ['fastest', faster === 0 && 'there is no "faster"'],
    ),
  ];
}

/** `own` is the stage before it was linked, with its definitions. */
export function unusedWarnings(own: Stage, content: Content, cast: Cast): Warning[] {
  const places = [own.place, ...everyStep(content).map((step) => step.do === 'scene' && step.place)];
  return OWN_TABLES.flatMap((table) =>
    Object.keys(own[table]).flatMap((name) => {
      const isUsed = table === 'places' ? places.includes(name) : cast.mentionsOf(table, name).length > 0;
      return warn([table, name], !isUsed && 'this is never used: nothing in the script leads to it');
    }),
  );
}
