import { type Finding, faultsOf, MOST_FINDINGS, type Path } from '../errors.js';
import type { Library } from '../schema/library.js';
import { stageSchema } from '../schema/stage.js';
import { nameFaults, xmlNameFaults } from './name-faults.js';
import { schemaFaults } from './schema-faults.js';
import { type Fields, isLargerThan, isObject, namesIn } from './schema-walk.js';
import { SoundPart } from './sound-part.js';

/** Each round reads the whole stage again. */
const MOST_ROUNDS = 12;
/** Data with more values could hold so many faults that listing them would take seconds. */
const MOST_VALUES = 40_000;

/**
 * All the faults of a stage that `read` refuses, in the order of its data. The schema and the names are checked
 * everywhere. The rules need valid data, so `read` is given what is sound, until it finds no more.
 */
export function gatherFaults(stage: Fields, library: Library, read: (data: unknown) => unknown): Finding[] {
  if (isLargerThan(MOST_VALUES, stage))
    return inDataOrder(
      faultsOf(() => read(stage)),
      stage,
    );
  const uses = namesIn(stageSchema, stage);
  const sound = new SoundPart(stage, uses);
  const ofSchema = schemaFaults(stageSchema, stage);
  for (const { path, meant = path } of ofSchema) for (const faulty of [path, meant]) sound.replace(faulty);
  const refused = new Set(ofSchema.map(({ path }) => JSON.stringify(path)));
  const checkable = uses.filter(({ list, path }) => !sound.has([list]) && !refused.has(JSON.stringify(path)));
  const isXmlSound = (path: Path): boolean => !sound.has(path) && !sound.has(['bullets']);
  const ofNames = [...nameFaults(checkable, stage, library), ...xmlNameFaults(stage, library, isXmlSound)];
  for (const { path } of ofNames) sound.replace(path);

  const faults: Finding[] = [...ofSchema, ...ofNames];
  for (let round = 0; round < MOST_ROUNDS && faults.length < MOST_FINDINGS; round++) {
    const found = faultsOf(() => read(sound.stage));
    faults.push(...found.filter((fault) => !sound.explains(fault)));
    if (!found.map(({ path }) => sound.replace(path)).includes(true)) break;
  }
  return inDataOrder(faults, stage);
}

/** As a file of this data would have them. What is missing counts as the start of the object that lacks it. */
export function inDataOrder(findings: readonly Finding[], data: unknown): Finding[] {
  const indices = new Map<object, Map<string, number>>();
  const ranksOf = (path: Path): number[] => {
    let value = data;
    return path.map((key) => {
      if (!isObject(value)) return -1;
      const index = indices.get(value) ?? new Map(Object.keys(value).map((field, i) => [field, i]));
      indices.set(value, index);
      value = value[key];
      return index.get(String(key)) ?? -1;
    });
  };
  const compare = (a: number[], b: number[]): number =>
    a.map((rank, depth) => (depth < b.length ? rank - b[depth] : 0)).find(Boolean) ?? a.length - b.length;
  return findings
    .map(({ path, reason }) => ({ finding: { path, reason }, ranks: ranksOf(path) }))
    .sort((a, b) => compare(a.ranks, b.ranks))
    .map(({ finding }) => finding);
}
