import { useMemo } from 'preact/hooks';
import { CAMPAIGN, endlessStageId } from '../../content/built-in.js';
import { FRONTS } from '../../content/schema/fields.js';
import type { Stage } from '../../content/schema/stage.js';
import { parseStage } from '../../content/stage-file.js';
import type { SavedRecord } from '../../game/profile/records.js';
import { hasXmlReader, prepareToRead } from '../files/xml-reader.js';
import { useCatalogue, useRecords } from '../ui/contexts.js';

/** One that no longer opens is left out here; Your stages says why. */
function opened({ id, file }: SavedRecord): [string, Stage][] {
  try {
    return [[id, parseStage(file)]];
  } catch {
    prepareToRead(file).catch(() => {});
    return [];
  }
}

/** The player's own stages, by the ids of their records. */
export function useOwnStages(): Map<string, Stage> {
  const records = useRecords().list('stage');
  return useMemo(() => new Map(records.flatMap(opened)), [records.map(({ time }) => time).join(), hasXmlReader.value]);
}

/** By id: the campaign in order, the endless stages, the examples, and then the player's own. */
export function usePracticeStages(): Map<string, Stage> {
  const { stages } = useCatalogue();
  const ids = [...CAMPAIGN, ...FRONTS.map(endlessStageId), ...Object.keys(stages)];
  return new Map([...ids.map((id): [string, Stage] => [id, stages[id]]), ...useOwnStages()]);
}
