import { PICTURES, PLACES, TRACKS } from '../asset-names.js';
import { spriteFaults } from '../asset-rules.js';
import { type Finding, MOST_FINDINGS, unknownName } from '../errors.js';
import { SINGULAR } from '../linking.js';
import type { TableName } from '../reference.js';
import type { Library } from '../schema/library.js';
import { type Fields, isObject, type NameUse } from './schema-walk.js';

/** The names that neither a stage nor the game defines. Unlike linking, it needs no valid stage. */
export function nameFaults(uses: NameUse[], stage: Fields, library: Library): Finding[] {
  const faults: Finding[] = [];
  for (const { list, name, path } of uses) {
    if (faults.length >= MOST_FINDINGS) break;
    if (list === 'sprites') {
      faults.push(...spriteFaults(name, path));
      continue;
    }
    const [what, builtIn] = namesOf(list, library);
    const valid = [...new Set([...builtIn, ...(isObject(stage[list]) ? Object.keys(stage[list]) : [])])];
    if (what && !valid.includes(name)) faults.push({ path, reason: unknownName(what, name, valid) });
  }
  return faults;
}

function namesOf(list: string, library: Library): [what: string | undefined, names: string[]] {
  if (list === 'places') return ['place', PLACES];
  if (list === 'pictures') return ['picture', PICTURES];
  if (list === 'tracks') return ['music', TRACKS];
  return [SINGULAR[list as TableName], Object.keys(library[list as TableName] ?? {})];
}
