import { type Signal, signal } from '@preact/signals';
import { InputError } from '../../content/errors.js';
import { seatsFor } from '../../game/modes/launch.js';
import { Run } from '../../game/modes/run.js';
import type { SavedRecord } from '../../game/profile/records.js';
import { Playback } from '../../game/replays/playback.js';
import { Recorder } from '../../game/replays/recording.js';
import { decodeReplay } from '../../game/replays/replay-file.js';
import type { Crew } from '../input/crew.js';
import type { RecordStore } from '../storage/record-store.js';
import { newRunId, type RunStore } from '../storage/run-store.js';
import type { Messages } from '../ui/messages.js';
import { loadingScreen } from '../ui/screens/loading.js';
import { continuedElsewhereScreen } from './continued-elsewhere.js';
import type { RunActivity } from './run-activity.js';

/** A long run is played in slices, so that the page stays alive. */
const TICKS_A_SLICE = 900;

/** Continues suspended runs. */
export class Resumer {
  constructor(
    private readonly records: RecordStore,
    private readonly runStore: RunStore,
    private readonly crew: Crew,
    private readonly messages: Messages,
    private readonly fly: (run: Run) => RunActivity,
  ) {}

  /** Plays a suspended run up to where it was left, and waits there, paused. */
  resume({ id }: SavedRecord): Promise<void> {
    return this.messages.reporting('That run cannot be continued', async () => {
      const share = signal(0);
      const close = this.messages.open(loadingScreen(share));
      try {
        // The list may be hours old, and another tab may have played on since.
        await this.records.refresh();
        const record = this.records.list('run').find((each) => each.id === id);
        if (record) this.continueFrom(record, await playBack(record, share));
        else this.messages.open(continuedElsewhereScreen());
      } finally {
        close();
      }
    });
  }

  private continueFrom(record: SavedRecord, { world, replay }: Playback): void {
    const purpose = record.purpose ?? { mode: 'practice', seats: seatsFor(this.crew.members, replay.setup.players) };
    const run = new Run(newRunId(), Recorder.continuing(world, replay), purpose);
    run.slowed = record.slowed;
    this.runStore.handOver(record, run);
    this.fly(run).menus.showPauseMenu();
  }
}

async function playBack({ file, title }: SavedRecord, share: Signal<number>): Promise<Playback> {
  const replay = decodeReplay(file, title);
  const playback = new Playback(replay, { seekable: false });
  while (!playback.seek(replay.ticks, TICKS_A_SLICE)) {
    share.value = playback.world.state.tick / replay.ticks;
    await new Promise((resolve) => setTimeout(resolve));
  }
  if (!playback.mismatch) return playback;
  const { tick, cause } = playback.mismatch;
  throw new InputError(`it no longer plays as it did: at tick ${tick}, ${cause}`, [], title);
}
