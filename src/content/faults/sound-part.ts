import * as v from 'valibot';
import type { Finding, Path } from '../errors.js';
import { LIMITS } from '../limits.js';
import { name } from '../schema/fields.js';
import { stepSchema } from '../schema/script.js';
import { STAGE_FORMAT } from '../schema/stage.js';
import { guessName } from './guess.js';
import { type Fields, isObject, type NameUse } from './schema-walk.js';

/** Stand-ins for the stage's own fields, which break no rule. Any other faulty field is left out. */
const SETTINGS: Fields = {
  format: STAGE_FORMAT,
  version: 1,
  id: 'a',
  name: 'A',
  gravity: 1,
  field: { width: 320, height: 320 },
  script: [{ do: 'calm' }],
};
const DEFINITIONS: Fields = {
  enemies: { sprite: 'meteor', radius: 2, speed: 1 },
  patterns: { emitters: [{ shape: 'fan' }] },
  paths: { points: [0, 1].map((y) => ({ x: 0, y })) },
  bullets: { sprite: 'meteor', radius: 1 },
  speakers: { name: 'A', portrait: 'meteor' },
  places: undefined,
};
const ACTIONS = stepSchema.options.map(({ entries }) => entries.do.literal);

/** The step, definition or field of the stage that a path lies in. */
const partOf = (path: Path): Path => path.slice(0, path[0] === 'script' || Object.hasOwn(DEFINITIONS, path[0]) ? 2 : 1);
const keyOf = (path: Path): string => JSON.stringify(partOf(path));

/** A copy of a stage in which faulty parts give way to stand-ins, so that the rules can be asked about the rest. */
export class SoundPart {
  readonly stage: Fields;
  private readonly replaced = new Set<string>();
  /** The words by which a rule would speak of something that has been replaced. */
  private readonly missed = new Set<string>();

  constructor(
    faulty: Fields,
    private readonly uses: NameUse[],
  ) {
    const copy = (value: unknown): unknown =>
      Array.isArray(value) ? [...value] : isObject(value) ? { ...value } : value;
    this.stage = Object.fromEntries(Object.entries(faulty).map(([field, value]) => [field, copy(value)]));
  }

  /** Says whether the part had still to be replaced. */
  replace(path: Path): boolean {
    const [field, member] = partOf(path);
    if (field === undefined || this.has(path)) return false;
    const table = this.stage[field];
    this.replaced.add(keyOf(path));
    if (member === undefined) {
      this.missed.add(field === 'map' ? 'map' : `"${field}"`);
      put(this.stage, field, Object.hasOwn(SETTINGS, field) ? SETTINGS[field] : undefined);
    } else if (field === 'script' && isObject(table)) {
      this.noteStep(table[member]);
      table[member] = { do: 'calm', wait: LIMITS.runTicks };
    } else if (isObject(table)) put(table, member, v.is(name, member) ? DEFINITIONS[field] : undefined);
    return true;
  }

  has(path: Path): boolean {
    return this.replaced.has(keyOf(path)) || this.replaced.has(keyOf(path.slice(0, 1)));
  }

  /** Whether a rule's fault may be there only because something has been replaced. */
  explains({ path, reason }: Finding): boolean {
    if (this.has(path) || [...this.missed].some((words) => reason.includes(words))) return true;
    const [field, member] = partOf(path);
    const isInPart = (use: NameUse): boolean => use.path[0] === field && (member ?? use.path[1]) === use.path[1];
    return this.uses.some((use) => isInPart(use) && this.has([use.list, use.name]));
  }

  private noteStep(step: unknown): void {
    if (!isObject(step)) return;
    const action = Object.values(step)
      .map((value) => typeof value === 'string' && guessName(value, ACTIONS))
      .find(Boolean);
    if (action !== 'boss') this.missed.add(`a "${action}"`);
    if ('gravity' in step) this.missed.add('"gravity"');
  }
}

function put(fields: Fields, key: string | number, value: unknown): void {
  if (value === undefined) delete fields[key];
  else fields[key] = value;
}
