import { distance } from 'fastest-levenshtein';
import { InputError, oneOf, quote, wholeNumber } from '../../content/errors.js';
import { LIMITS } from '../../content/limits.js';
import { DIFFICULTIES } from '../../content/schema/fields.js';
import type { GameOptions } from '../../game/create-game.js';
import { PILOTS, type PilotName } from '../../game/pilots/pilot.js';
import { RENDERERS, type RendererName, SCENERY_QUALITIES, type SceneryQuality } from '../view/renderer-names.js';

const NEEDING_A_STAGE = ['seed', 'difficulty', 'players', 'pilot'];
/** Words of other sites' that are one letter from "seed", and take a number too. */
const OTHER_WORDS = ['speed', 'feed', 'seen', 'send', 'seek', 'need'];

export interface Address {
  game?: GameOptions;
  pilot?: PilotName;
  renderer?: RendererName;
  scenery?: SceneryQuality;
  debug: boolean;
  /** What was wrong with it, in words for the player. Each of these parts was left out. */
  problems: string[];
}

function parsersFor(stages: string[]) {
  return {
    stage: (text: string) => oneOf('stage', text, stages),
    seed: (text: string) => wholeNumber('seed', text, 0, LIMITS.seed),
    difficulty: (text: string) => oneOf('difficulty', text, DIFFICULTIES),
    players: (text: string) => wholeNumber('players', text, 1, LIMITS.players),
    pilot: (text: string) => oneOf('pilot', text, PILOTS),
    renderer: (text: string) => oneOf('renderer', text, RENDERERS),
    scenery: (text: string) => oneOf('scenery', text, SCENERY_QUALITIES),
    debug: (text: string) => !['0', 'false'].includes(text),
  };
}

/** Reads what a query string asks of the game. Hosts and link trackers add parameters of their own, which it ignores. */
export function readAddress(search: string, stages: string[]): Address {
  // Some hosts append "?v=1" to an address that has a query already, and some pages escape each "&".
  const query = new URLSearchParams(search.replaceAll('&amp;', '&').replace(/(?!^)\?[^&]*/g, ''));
  const parsers = parsersFor(stages);
  const problems: string[] = [];
  const read = <Value>(name: string, parse: (text: string) => Value): Value | undefined => {
    const text = query.get(name);
    const value = text === null ? undefined : attempt(parse, text);
    if (!(value instanceof InputError)) return value;
    problems.push(value.message);
    return undefined;
  };
  for (const [given, text] of query) {
    for (const [name, parse] of Object.entries<(text: string) => unknown>(parsers)) {
      if (!query.has(name) && isMisspelt(given, name) && !(attempt(parse, text) instanceof InputError))
        problems.push(`unknown parameter ${quote(given)}. Did you mean "${name}"?`);
    }
  }
  const stage = read('stage', parsers.stage);
  const options = {
    seed: read('seed', parsers.seed),
    difficulty: read('difficulty', parsers.difficulty),
    players: read('players', parsers.players),
  };
  const pilot = read('pilot', parsers.pilot);
  const orphan = NEEDING_A_STAGE.find((name) => query.has(name));
  if (!stage && orphan && problems.length === 0) problems.push(`"${orphan}" needs a "stage" too`);
  const renderer = read('renderer', parsers.renderer);
  return {
    game: stage ? { stage, ...options } : undefined,
    pilot,
    renderer,
    scenery: read('scenery', parsers.scenery),
    debug: read('debug', parsers.debug) ?? false,
    problems,
  };
}

function attempt<Value>(parse: (text: string) => Value, text: string): Value | InputError {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Capitals, one wrong letter, or two in a long name or by swapping them. */
function isMisspelt(given: string, name: string): boolean {
  const word = given.toLowerCase();
  const letters = (text: string): string => [...text].sort().join('');
  const allowed = name.length > 7 || letters(word) === letters(name) ? 2 : 1;
  return !OTHER_WORDS.includes(word) && distance(word, name) <= allowed;
}
