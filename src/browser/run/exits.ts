import type { Campaign } from '../../game/modes/campaign.js';
import type { Run } from '../../game/modes/run.js';
import type { Replay } from '../../game/replays/recording.js';
import type { Results } from '../../game/results.js';
import type { Screen } from '../ui/screen-stack.js';

/** Where a run can lead. It is handed these, so that it imports no other activity. */
export interface RunExits {
  /** To the title, with any screens open over it. */
  quit(...screens: Screen[]): void;
  /** From a cleared stage: to the hangar, or after the last to the ending. */
  goOn(campaign: Campaign, campaignScoreId: string): void;
  /** From the beginning, or from the boss that `failed` had reached. */
  retry(run: Run, failed?: Results): void;
  watch(replay: Replay): void;
  openOptions(): void;
}
