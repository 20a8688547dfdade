import type { Mode, SavedRecord } from '../profile/records.js';
import type { Campaign } from './campaign.js';
import type { Run } from './run.js';

// Which runs Continue offers.

export function canBeContinued({ purpose, isOver, closed }: Run): boolean {
  return purpose.mode !== 'practice' && !isOver && !closed;
}

/** Whether a suspended run is the stage at which a campaign stands. */
export function isStageOf({ purpose }: SavedRecord, campaign: Campaign | null): boolean {
  const from = purpose?.campaign;
  return from !== undefined && from.seed === campaign?.seed && from.cleared === campaign.cleared;
}

/** One suspended run is kept for each mode, and in Endless for each front. */
export function isReplacedBy({ purpose, title }: SavedRecord, mode: Mode, stageName: string): boolean {
  return purpose?.mode === mode && (mode !== 'endless' || title === stageName);
}
