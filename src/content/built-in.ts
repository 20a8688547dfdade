import { InputError, oneOf, type Path } from './errors.js';
import { FRONTS, type Front } from './schema/fields.js';
import { type Library, librarySchema } from './schema/library.js';
import { type Stage, stageSchema } from './schema/stage.js';
import { validate } from './validate.js';

/** Parsed JSON files by their path inside assets/, such as "data/enemies.json". */
export type DataFiles = Record<string, unknown>;

export interface Catalogue {
  library: Library;
  stages: Record<string, Stage>;
}

export const CAMPAIGN: readonly string[] = [1, 2].flatMap((round) => FRONTS.map((front) => `${front}-${round}`));

export const endlessStageId = (front: Front): string => `${front}-endless`;

export const builtInFiles: DataFiles = Object.fromEntries(
  Object.entries(import.meta.glob('../../assets/{data,stages}/*.json', { eager: true, import: 'default' })).map(
    ([path, data]) => [path.replace('../../assets/', ''), data],
  ),
);

export function readCatalogue(files: DataFiles): Catalogue {
  const folder = (name: string): [string, unknown][] =>
    Object.entries(files)
      .filter(([path]) => path.startsWith(`${name}/`))
      .map(([path, data]) => [path.slice(name.length + 1, -'.json'.length), data]);
  const stages = folder('stages').map(([id, data]): [string, Stage] => {
    const file = `stages/${id}.json`;
    const stage = naming(
      () => validate(stageSchema, data),
      (path) => [path, file],
    );
    if (stage.id !== id) throw new InputError(`must be "${id}", the name of its file`, ['id'], file);
    return [id, stage];
  });
  const library = naming(
    () => validate(librarySchema, Object.fromEntries(folder('data'))),
    ([table, ...path]) => [path, `data/${table}.json`],
  );
  return { library, stages: Object.fromEntries(stages) };
}

/** Adds the file to a fault. */
function naming<Result>(read: () => Result, locate: (path: Path) => [path: Path, file: string]): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, ...locate(error.path)) : error;
  }
}

function frozen<Data>(data: Data): Data {
  if (typeof data === 'object' && data !== null) for (const value of Object.values(Object.freeze(data))) frozen(value);
  return data;
}

/** Frozen, since every world reads the same copy. */
export const builtIn: Catalogue = frozen(readCatalogue(builtInFiles));

export function stageNamed(id: unknown, { stages }: Catalogue = builtIn): Stage {
  return stages[oneOf('stage', id, Object.keys(stages))];
}
