import { InputError } from '../../content/errors.js';
import type { SavedRecord } from '../../game/profile/records.js';
import { Playback } from '../../game/replays/playback.js';
import { Recorder } from '../../game/replays/recording.js';
import { decodeReplay } from '../../game/replays/replay-file.js';
import { noteHandover } from '../storage/handovers.js';
import type { App } from './app.js';
import { reporting } from './imports.js';
import { mount, seatsFor } from './runs.js';
import { suspendedRecord } from './saving.js';
import { CONTINUED_ELSEWHERE } from './screens.js';
import { SEEK_TICKS_A_FRAME } from './viewer.js';
import { capitalised } from './wording.js';

export interface Resumable {
  label: string;
  detail: string;
  /** It is where the profile's campaign stands. */
  isCampaign: boolean;
  resume(): void;
}

/** Runs that were left, newest first. */
export function suspendedRuns(app: App): Resumable[] {
  const { campaign } = app.profile;
  return app.records.list('run').map((record) => {
    const from = record.purpose?.campaign;
    return {
      label: record.title,
      detail: record.summary,
      isCampaign: from !== undefined && from.seed === campaign?.seed && from.cleared === campaign.cleared,
      resume: () => void reporting(app, 'That run cannot be continued', () => continueRun(app, record)),
    };
  });
}

/** Those, and a campaign that is between stages. */
export function resumables(app: App): Resumable[] {
  const { campaign } = app.profile;
  const runs = suspendedRuns(app);
  if (!campaign || runs.some((run) => run.isCampaign)) return runs;
  const detail = `${capitalised(campaign.difficulty)} · stage ${campaign.cleared + 1}`;
  return [...runs, { label: 'Campaign', detail, isCampaign: true, resume: () => app.show({ name: 'hangar' }) }];
}

/** Plays a stored run up to where it was left, and waits there, paused. */
async function continueRun(app: App, listed: SavedRecord): Promise<void> {
  const before = app.screens;
  app.open({ name: 'loading', share: 0 });
  // The list may be hours old, and another tab may have played on since.
  await app.records.refresh();
  app.show(...before);
  const record = app.records.list('run').find(({ id }) => id === listed.id);
  if (!record) {
    app.open(CONTINUED_ELSEWHERE);
    return;
  }
  const replay = decodeReplay(record.file, record.title);
  const playback = new Playback(replay, { seekable: false });
  while (!playback.seek(replay.ticks, SEEK_TICKS_A_FRAME)) {
    app.show({ name: 'loading', share: playback.world.state.tick / replay.ticks });
    await new Promise((resolve) => setTimeout(resolve));
  }
  if (playback.mismatch) {
    const { tick, cause } = playback.mismatch;
    app.show(...before);
    throw new InputError(`it no longer plays as it did: at tick ${tick}, ${cause}`, [], record.title);
  }
  const purpose = record.purpose ?? { mode: 'practice', seats: seatsFor(app, replay.setup.players) };
  const run = mount(app, Recorder.continuing(playback.world, replay), purpose);
  run.slowed = record.slowed;
  // It goes on under a new id: another tab, or an older export, may finish the same run another way.
  noteHandover(record.id);
  void app.records.supersede(record, suspendedRecord(run));
  app.show({ name: 'playing' }, { name: 'paused' });
}
