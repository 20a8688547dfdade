import { strToU8 } from 'fflate';
import { canBeContinued, isReplacedBy } from '../../game/modes/continuing.js';
import type { Run } from '../../game/modes/run.js';
import { expiredReplays, newRecord, type SavedRecord } from '../../game/profile/records.js';
import type { Replay } from '../../game/replays/recording.js';
import { encodeReplay, replayToJson } from '../../game/replays/replay-file.js';
import { replaySummary } from '../ui/wording.js';
import { noteHandover, wasHandedOver } from './handovers.js';
import type { ProfileStore } from './profile-store.js';
import type { RecordStore } from './record-store.js';

/** A run shorter than this is not worth a place among the recent ones. */
const SHORTEST_REPLAY_TICKS = 120;

export const newRunId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

const unzipped = (replay: Replay): Uint8Array => strToU8(JSON.stringify(replayToJson(replay)));

function recordOf(
  run: Run,
  kind: SavedRecord['kind'],
  encode: (replay: Replay) => Uint8Array = encodeReplay,
): SavedRecord {
  const { id, purpose, slowed } = run;
  const replay = run.recorder.replay();
  const summary = replaySummary(replay, purpose.mode);
  const file = new Uint8Array(encode(replay));
  return newRecord({ kind, id, time: Date.now(), title: replay.content.stage.name, summary, purpose, slowed, file });
}

/** Keeps runs among the records: to continue while they are unfinished, and as replays after that. */
export class RunStore {
  constructor(
    private readonly records: RecordStore,
    private readonly profiles: ProfileStore,
  ) {}

  /** Stores a run so that Continue can resume it, even if the page closes at once. */
  suspend(run: Run): void {
    if (canBeContinued(run) && !wasHandedOver(run.id)) void this.records.put(recordOf(run, 'run'));
  }

  /** As `suspend`, but cheap enough for every few seconds of play: it is neither zipped nor journalled. */
  autosave(run: Run): void {
    if (canBeContinued(run) && !wasHandedOver(run.id))
      void this.records.put(recordOf(run, 'run', unzipped), { routine: true });
  }

  /** Stores what there is of a run that is left before its outcome. */
  leave(run: Run): void {
    if (run.purpose.mode !== 'practice') this.suspend(run);
    else if (!run.closed) this.keepReplay(run);
  }

  /** Ends a run: it can no longer be continued, only watched. */
  close(run: Run): void {
    if (run.closed) return;
    run.closed = true;
    this.keepReplay(run);
    void this.records.remove([{ kind: 'run', id: run.id }]);
  }

  /** A suspended run goes on under a new id: another tab, or an older export, may finish it another way. */
  handOver(suspended: SavedRecord, run: Run): void {
    noteHandover(suspended.id);
    void this.records.supersede(suspended, recordOf(run, 'run'));
  }

  /** The suspended runs that a new one takes the place of become recent replays. */
  makeWayFor({ purpose, world }: Run): void {
    const { records } = this;
    for (const record of records.list('run')) {
      if (!isReplacedBy(record, purpose.mode, world.content.stage.name)) continue;
      // An import can bring back a run that was finished since, whose replay has this id already.
      const isTaken = records.list('replay').some(({ id }) => id === record.id);
      void records.supersede(record, { ...record, kind: 'replay', id: isTaken ? newRunId() : record.id });
    }
  }

  /** Stores a replay, and drops those that it pushes out of the recent ones. */
  async putReplay(record: SavedRecord): Promise<void> {
    const { records, profiles } = this;
    await records.put(record);
    profiles.refresh();
    // With the scores unreadable, there is no telling which replays stand behind them.
    if (profiles.problem === undefined) await records.remove(expiredReplays(records.list(), profiles.profile.scores));
  }

  private keepReplay(run: Run): void {
    if (run.edited) return;
    if (run.recorder.replay().ticks >= SHORTEST_REPLAY_TICKS) void this.putReplay(recordOf(run, 'replay'));
  }
}
