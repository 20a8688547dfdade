import { PICTURES, PLACES, TRACKS } from '../asset-names.js';
import { spriteFaults } from '../asset-rules.js';
import { type Finding, faultsOf, MOST_FINDINGS, type Path, unknownName } from '../errors.js';
import { SINGULAR } from '../linking.js';
import type { TableName } from '../reference.js';
import type { Library } from '../schema/library.js';
import { readPatternXml } from '../schema/pattern.js';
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
    const valid = withOwn(builtIn, stage[list]);
    if (what && !valid.includes(name)) faults.push({ path, reason: unknownName(what, name, valid) });
  }
  return faults;
}

/** The same for the bullets that the XML of patterns names. `isSound` says which XML has no other fault. */
export function xmlNameFaults(stage: Fields, library: Library, isSound: (path: Path) => boolean): Finding[] {
  const kinds = withOwn(Object.keys(library.bullets), stage.bullets);
  return Object.entries(isObject(stage.patterns) ? stage.patterns : {}).flatMap(([name, pattern]) => {
    const at = ['patterns', name, 'bulletml'];
    if (!isObject(pattern) || pattern.bulletml === undefined || !isSound(at)) return [];
    const faults = faultsOf(() => readPatternXml(pattern.bulletml as string | string[], kinds));
    return faults.map(({ path, reason }) => ({ path: [...at, ...path], reason }));
  });
}

function withOwn(builtIn: string[], own: unknown): string[] {
  return [...new Set([...builtIn, ...(isObject(own) ? Object.keys(own) : [])])];
}

function namesOf(list: string, library: Library): [what: string | undefined, names: string[]] {
  if (list === 'places') return ['place', PLACES];
  if (list === 'pictures') return ['picture', PICTURES];
  if (list === 'tracks') return ['music', TRACKS];
  return [SINGULAR[list as TableName], Object.keys(library[list as TableName] ?? {})];
}
