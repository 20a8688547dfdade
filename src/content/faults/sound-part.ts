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

/** The step, definition, or field of the stage or of its map, that a path lies in. */
function partOf(path: Path): Path {
  const isOfMap = path[0] === 'map' && path[1] !== 'rows' && path[1] !== 'tile';
  return path.slice(0, isOfMap || path[0] === 'script' || Object.hasOwn(DEFINITIONS, path[0]) ? 2 : 1);
}

/** The innermost step of a bullet script that a path lies in, if the data has one there. */
function scriptStepOf(data: unknown, path: Path): Path | undefined {
  let [value, step]: [unknown, Path | undefined] = [data, undefined];
  for (const [depth, key] of path.entries()) {
    const isScript =
      ['script', 'steps'].includes(String(path[depth - 1])) ||
      ['routines', 'alongside'].includes(String(path[depth - 2]));
    if (path[0] === 'patterns' && isScript && Array.isArray(value) && typeof key === 'number')
      step = path.slice(0, depth + 1);
    value = isObject(value) ? value[key] : undefined;
  }
  return step;
}

const copyOf = (value: unknown): unknown =>
  Array.isArray(value) ? [...value] : isObject(value) ? { ...value } : value;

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
    this.stage = Object.fromEntries(Object.entries(faulty).map(([field, value]) => [field, copyOf(value)]));
  }

  /** Says whether the part had still to be replaced. */
  replace(path: Path): boolean {
    const [field, member] = partOf(path);
    if (field === undefined || this.has(path)) return false;
    const table = this.stage[field];
    const step = scriptStepOf(this.stage, path);
    this.replaced.add(JSON.stringify(step ?? partOf(path)));
    if (step) putDeep(this.stage, step, { do: 'fire' });
    else if (member === undefined) {
      this.missed.add(field === 'map' ? 'map' : `"${field}"`);
      put(this.stage, field, Object.hasOwn(SETTINGS, field) ? SETTINGS[field] : undefined);
    } else if (field === 'script' && isObject(table)) {
      this.noteStep(table[member]);
      table[member] = { do: 'calm', wait: LIMITS.runTicks };
    } else if (isObject(table)) put(table, member, v.is(name, member) ? DEFINITIONS[field] : undefined);
    return true;
  }

  has(path: Path): boolean {
    return path.some((_, depth) => this.replaced.has(JSON.stringify(path.slice(0, depth + 1))));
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

/** Copies all on the way, which is still the caller's data. */
function putDeep(fields: Fields, [key, ...rest]: Path, value: unknown): void {
  fields[key] = rest.length === 0 ? value : copyOf(fields[key]);
  if (rest.length > 0) putDeep(fields[key] as Fields, rest, value);
}
