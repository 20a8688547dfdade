import { InputError, oneOf } from './errors.js';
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
    const stage = validate(stageSchema, data);
    if (stage.id !== id) throw new InputError(`must be "${id}", the name of its file`, ['id']);
    return [id, stage];
  });
  return { library: validate(librarySchema, Object.fromEntries(folder('data'))), stages: Object.fromEntries(stages) };
}

export const builtIn: Catalogue = readCatalogue(builtInFiles);

export function stageNamed(id: unknown, { stages }: Catalogue = builtIn): Stage {
  return stages[oneOf('stage', id, Object.keys(stages))];
}
