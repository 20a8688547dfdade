import type { Content } from './content.js';
import { InputError, throwAny, unknownName } from './errors.js';
import { patternFaults } from './pattern-rules.js';
import type { Reference, TableName } from './reference.js';
import { referencesOf, rootReferences } from './references.js';
import type { Library } from './schema/library.js';
import type { Stage } from './schema/stage.js';
import { rateFaults } from './spawn-rates.js';
import { impactFaults, stageFaults } from './stage-rules.js';

export const SINGULAR: Record<TableName, string> = {
  enemies: 'enemy',
  patterns: 'pattern',
  bullets: 'bullet',
  weapons: 'weapon',
  pickups: 'pickup',
  paths: 'path',
  speakers: 'speaker',
};

/** Joins a stage to a library, checks every name, and leaves out what it never meets. */
export function linkContent(stage: Stage, shared: Library): Content {
  const library = {
    ...shared,
    enemies: { ...shared.enemies, ...stage.enemies },
    patterns: { ...shared.patterns, ...stage.patterns },
    bullets: { ...shared.bullets, ...stage.bullets },
    paths: { ...shared.paths, ...stage.paths },
    speakers: { ...shared.speakers, ...stage.speakers },
  };
  const reached = follow(library, [
    ...rootReferences(stage, library),
    ...everyName(stage, 'enemies', 'patterns', 'paths', 'speakers'),
    ...everyName(library, 'bullets', 'weapons', 'pickups'),
  ]);
  const keep = <Kind>(table: TableName, kinds: Record<string, Kind>): Record<string, Kind> =>
    Object.fromEntries(Object.entries(kinds).filter(([name]) => reached.has(`${table}/${name}`)));
  const content = {
    ...library,
    enemies: keep('enemies', library.enemies),
    patterns: keep('patterns', library.patterns),
    paths: keep('paths', library.paths),
    speakers: keep('speakers', library.speakers),
    stage: { ...stage, enemies: {}, patterns: {}, bullets: {}, paths: {}, speakers: {} },
  };
  throwAny([
    ...stageFaults(content),
    ...impactFaults(stage, content),
    ...patternFaults(content),
    ...rateFaults(content),
  ]);
  return content;
}

function everyName<Table extends TableName>(source: Record<NoInfer<Table>, object>, ...tables: Table[]): Reference[] {
  return tables.flatMap((table) => Object.keys(source[table]).map((name) => ({ table, name, path: [table, name] })));
}

function follow(library: Library, roots: Reference[]): Set<string> {
  const reached = new Set<string>();
  const open = new Set<string>();
  const visit = ({ table, name, path }: Reference): void => {
    const key = `${table}/${name}`;
    if (!Object.hasOwn(library[table], name)) {
      throw new InputError(unknownName(SINGULAR[table], name, Object.keys(library[table])), path);
    }
    if (open.has(key)) throw new InputError(`${SINGULAR[table]} "${name}" spawns itself, which would never end`, path);
    if (reached.has(key)) return;
    reached.add(key);
    open.add(key);
    for (const next of referencesOf(library, table, name)) visit({ ...next, path: [table, name, ...next.path] });
    open.delete(key);
  };
  roots.forEach(visit);
  return reached;
}
