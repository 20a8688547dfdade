import type { Path } from './errors.js';

export type TableName = 'enemies' | 'patterns' | 'bullets' | 'weapons' | 'pickups' | 'paths' | 'speakers';

/** One name that a definition uses, and the place where it does. */
export interface Reference {
  table: TableName;
  name: string;
  path: Path;
}

export function refer(table: TableName, name: string | undefined, ...path: Path): Reference[] {
  return name === undefined ? [] : [{ table, name, path }];
}
