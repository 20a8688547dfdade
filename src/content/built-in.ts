import { type BundledFiles, textOf, within } from './bundled-file.js';
import { InputError, oneOf, type Path } from './errors.js';
import { FRONTS, type Front } from './schema/fields.js';
import { type Library, librarySchema } from './schema/library.js';
import { type Stage, stageSchema } from './schema/stage.js';
import { readJson } from './text-file.js';
import { validate } from './validate.js';

/** Parsed JSON files by their path inside assets/, such as "data/enemies.json". */
export type DataFiles = Record<string, unknown>;

export interface Catalogue {
  library: Library;
  stages: Record<string, Stage>;
}

export const CAMPAIGN: readonly string[] = [1, 2].flatMap((round) => FRONTS.map((front) => `${front}-${round}`));

export const endlessStageId = (front: Front): string => `${front}-endless`;

/** Unparsed, since the bundler's own parser takes no comments, trailing commas or UTF-16. */
export const builtInSources: BundledFiles = within(
  '/assets/',
  import.meta.glob<string>('../../assets/{data,stages}/*.json', {
    query: '?url&inline',
    import: 'default',
    eager: true,
  }),
);

export const builtInFiles: DataFiles = parseFiles(builtInSources);

export function parseFiles(sources: BundledFiles): DataFiles {
  return Object.fromEntries(
    Object.entries(sources).map(([path, file]) => [path, readJson(path, textOf(path, file), (data) => data)]),
  );
}

/** Given the files' sources too, a fault has its line and column. */
export function readCatalogue(files: DataFiles, sources: BundledFiles = {}): Catalogue {
  const folder = (name: string): [string, unknown][] =>
    Object.entries(files)
      .filter(([path]) => path.startsWith(`${name}/`))
      .map(([path, data]) => [path.slice(name.length + 1, -'.json'.length), data]);
  const stages = folder('stages').map(([id, data]): [string, Stage] => {
    const file = `stages/${id}.json`;
    const stage = naming(
      () => validate(stageSchema, data),
      (path) => [path, file],
      sources,
    );
    if (stage.id !== id) throw new InputError(`must be "${id}", the name of its file`, ['id'], file);
    return [id, stage];
  });
  const library = naming(
    () => validate(librarySchema, Object.fromEntries(folder('data'))),
    ([table, ...path]) => [path, `data/${table}.json`],
    sources,
  );
  return { library, stages: Object.fromEntries(stages) };
}

/** Adds the file to a fault. */
function naming<Result>(
  read: () => Result,
  locate: (path: Path) => [path: Path, file: string],
  sources: BundledFiles,
): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [path, file] = locate(error.path);
    const refuse = (): never => {
      throw new InputError(error.reason, path, file);
    };
    return file in sources ? readJson(file, textOf(file, sources[file]), refuse) : refuse();
  }
}

function frozen<Data>(data: Data): Data {
  if (typeof data === 'object' && data !== null) for (const value of Object.values(Object.freeze(data))) frozen(value);
  return data;
}

/** Frozen, since every world reads the same copy. */
export let builtIn: Catalogue = frozen(readCatalogue(builtInFiles, builtInSources));

/** For `npm run dev`, where the files change under a running page. */
export function adoptCatalogue(changed: Catalogue): void {
  builtIn = frozen(changed);
}

export function stageNamed(id: unknown, { stages }: Catalogue = builtIn): Stage {
  return stages[oneOf('stage', id, Object.keys(stages))];
}
