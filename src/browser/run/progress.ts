import type { ReadonlySignal } from '@preact/signals';
import type { Catalogue } from '../../content/built-in.js';
import { TICKS_PER_SECOND } from '../../core/state.js';
import { bank, type Earnings, earningsOf, hasJustTaught } from '../../game/modes/banking.js';
import type { Run } from '../../game/modes/run.js';
import { type Results, resultsOf } from '../../game/results.js';
import type { ProfileStore } from '../storage/profile-store.js';
import type { RunStore } from '../storage/run-store.js';

const AUTOSAVE_TICKS = 2 * TICKS_PER_SECOND;
/** The death or the victory plays out for this long before the results. */
const AFTERMATH_TICKS = { playing: Infinity, failed: 150, cleared: 280 };

export interface Debrief {
  results: Results;
  earnings: Earnings;
}

/** Stores what one run achieves, as it happens. */
export class Progress {
  /** Set at the tick of the outcome, when all that the run earned is stored. */
  debrief: Debrief | undefined;

  constructor(
    private readonly run: Run,
    private readonly runStore: RunStore,
    private readonly profiles: ProfileStore,
    private readonly catalogue: ReadonlySignal<Catalogue>,
  ) {}

  get isAftermathOver(): boolean {
    const { outcome, tick, endedAt } = this.run.world.state;
    return tick - endedAt >= AFTERMATH_TICKS[outcome];
  }

  /** Call it after each tick. */
  follow(): void {
    const { run, runStore } = this;
    const { world } = run;
    if (hasJustTaught(world)) this.profiles.update((profile) => ({ ...profile, taught: true }));
    if (run.isOver) this.debrief ??= this.finish();
    // At once after a hit, or a reload would give the hull back.
    else if (world.events.some(({ type }) => type === 'player-hit')) runStore.suspend(run);
    else if (world.state.tick % AUTOSAVE_TICKS === 1) runStore.autosave(run);
  }

  suspend(): void {
    this.runStore.suspend(this.run);
  }

  leave(): void {
    this.runStore.leave(this.run);
  }

  rewind(): void {
    this.run.rewind();
    this.debrief = undefined;
  }

  private finish(): Debrief {
    const { run, profiles } = this;
    const [results, time] = [resultsOf(run.world), Date.now()];
    profiles.refresh();
    const before = profiles.profile;
    profiles.update((profile) => bank(profile, run, results, time));
    this.runStore.close(run);
    const earnings = earningsOf(run, results, { before, after: profiles.profile }, this.catalogue.value.library);
    return { results, earnings };
  }
}
