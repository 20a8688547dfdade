import { useMemo } from 'preact/hooks';
import { CAMPAIGN } from '../../content/built-in.js';
import type { Stage } from '../../content/schema/stage.js';
import { parseStage } from '../../content/stage-file.js';
import type { SavedRecord } from '../../game/profile/records.js';
import { useCatalogue, useRecords } from '../ui/contexts.js';

/** One that no longer opens is left out here; Your stages says why. */
function opened({ id, file }: SavedRecord): [string, Stage][] {
  try {
    return [[id, parseStage(file)]];
  } catch {
    return [];
  }
}

/** By id: the campaign in order, then the other built-in stages, then the player's own. */
export function usePracticeStages(): Map<string, Stage> {
  const { stages } = useCatalogue();
  const records = useRecords().list('stage');
  const own = useMemo(() => records.flatMap(opened), [records.map(({ time }) => time).join()]);
  const builtIn = [...CAMPAIGN, ...Object.keys(stages)].map((id): [string, Stage] => [id, stages[id]]);
  return new Map([...builtIn, ...own]);
}
