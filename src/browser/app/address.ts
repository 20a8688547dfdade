import { InputError, oneOf, unknownName, wholeNumber } from '../../content/errors.js';
import { LIMITS } from '../../content/limits.js';
import { DIFFICULTIES } from '../../content/schema/fields.js';
import type { GameOptions } from '../../game/create-game.js';
import { PILOTS, type PilotName } from '../../game/pilots/pilot.js';

const RUN_PARAMETERS = ['stage', 'seed', 'difficulty', 'players', 'pilot'];
const PARAMETERS = [...RUN_PARAMETERS, 'debug', 'renderer'];
/** Links pick these up on their way through other sites. */
const TRACKING = /^(utm_|.*clid$|ref$|source$)/;

export interface Address {
  game?: GameOptions;
  pilot?: PilotName;
}

/** Reads the run that the page's query string asks for. */
export function readAddress(query: URLSearchParams, stages: string[]): Address {
  for (const name of query.keys()) {
    if (!PARAMETERS.includes(name) && !TRACKING.test(name))
      throw new InputError(unknownName('parameter', name, PARAMETERS));
  }
  const given = <Value>(name: string, read: (text: string) => Value): Value | undefined => {
    const text = query.get(name);
    return text === null ? undefined : read(text);
  };
  const game = {
    seed: given('seed', (text) => wholeNumber('seed', text, 0, LIMITS.seed)),
    difficulty: given('difficulty', (text) => oneOf('difficulty', text, DIFFICULTIES)),
    players: given('players', (text) => wholeNumber('players', text, 1, LIMITS.players)),
  };
  const pilot = given('pilot', (text) => oneOf('pilot', text, PILOTS));
  const stage = given('stage', (text) => oneOf('stage', text, stages));
  if (stage) return { game: { stage, ...game }, pilot };
  const orphan = RUN_PARAMETERS.find((name) => query.has(name));
  if (orphan) throw new InputError(`"${orphan}" needs a "stage" too. Valid: ${stages.join(', ')}`);
  return {};
}
