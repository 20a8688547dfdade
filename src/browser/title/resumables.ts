import { isStageOf } from '../../game/modes/continuing.js';
import type { Launcher } from '../run/launcher.js';
import type { Resumer } from '../run/resumer.js';
import { useProfiles, useRecords, useScreens } from '../ui/contexts.js';
import { capitalised } from '../ui/wording.js';
import { hangarScreen } from './hangar.js';

interface Resumable {
  label: string;
  detail: string;
  /** It is where the profile's campaign stands. */
  isCampaign: boolean;
  resume(): void;
}

/** Runs that were left, newest first, and a campaign that is between stages. */
export function useResumables(launcher: Launcher, resumer: Resumer): Resumable[] {
  const screens = useScreens();
  const { campaign } = useProfiles().profile;
  const runs = useRecords()
    .list('run')
    .map((record) => ({
      label: record.title,
      detail: record.summary,
      isCampaign: isStageOf(record, campaign),
      resume: () => void resumer.resume(record),
    }));
  if (!campaign || runs.some((run) => run.isCampaign)) return runs;
  const detail = `${capitalised(campaign.difficulty)} · stage ${campaign.cleared + 1}`;
  const resume = (): void => screens.restart(hangarScreen(launcher, resumer));
  return [...runs, { label: 'Campaign', detail, isCampaign: true, resume }];
}
