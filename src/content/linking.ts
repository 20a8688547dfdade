import type { Content } from './content.js';
import { InputError, unknownName } from './errors.js';
import { type Reference, referencesOf, rootReferences, type TableName } from './references.js';
import type { Library } from './schema/library.js';
import type { Stage } from './schema/stage.js';
import { checkStageRules } from './stage-rules.js';

const SINGULAR: Record<TableName, string> = {
  enemies: 'enemy',
  patterns: 'pattern',
  bullets: 'bullet',
  weapons: 'weapon',
  pickups: 'pickup',
};

/** Joins a stage to a library, checks every name, and leaves out the enemies and patterns that it never meets. */
export function linkContent(stage: Stage, shared: Library): Content {
  const library = {
    ...shared,
    enemies: { ...shared.enemies, ...stage.enemies },
    patterns: { ...shared.patterns, ...stage.patterns },
  };
  const reached = follow(library, [
    ...rootReferences(stage, library),
    ...everyName(stage, 'enemies', 'patterns'),
    ...everyName(library, 'bullets', 'weapons', 'pickups'),
  ]);
  const keep = <Kind>(table: TableName, kinds: Record<string, Kind>): Record<string, Kind> =>
    Object.fromEntries(Object.entries(kinds).filter(([name]) => reached.has(`${table}/${name}`)));
  const content = {
    ...library,
    enemies: keep('enemies', library.enemies),
    patterns: keep('patterns', library.patterns),
    stage: { ...stage, enemies: {}, patterns: {} },
  };
  checkStageRules(content);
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
