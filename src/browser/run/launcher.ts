import type { ReadonlySignal } from '@preact/signals';
import type { Catalogue } from '../../content/built-in.js';
import { linkContent } from '../../content/linking.js';
import type { SetupOptions } from '../../content/schema/setup.js';
import type { Stage } from '../../content/schema/stage.js';
import type { World } from '../../core/world.js';
import { createGame, type GameOptions, startGame } from '../../game/create-game.js';
import { type Campaign, newCampaign, nextStage } from '../../game/modes/campaign.js';
import { DAILY_DIFFICULTY, dailyRun } from '../../game/modes/daily.js';
import { launchSetup, linkedMode, seatsFor } from '../../game/modes/launch.js';
import { outdatedMode, retryContent, retryOf } from '../../game/modes/retry.js';
import { Run } from '../../game/modes/run.js';
import type { PilotName } from '../../game/pilots/pilot.js';
import type { Purpose } from '../../game/profile/records.js';
import { Recorder, type Replay } from '../../game/replays/recording.js';
import type { Results } from '../../game/results.js';
import type { Crew } from '../input/crew.js';
import type { ProfileStore } from '../storage/profile-store.js';
import { newRunId, type RunStore } from '../storage/run-store.js';
import type { RunActivity } from './run-activity.js';

const freshSeed = (): number => Math.floor(Math.random() * 0x1_0000_0000);

interface Destinations {
  fly(run: Run): RunActivity;
  /** In place of a retry, when the day or the campaign has moved on. */
  showCurrent(mode: 'campaign' | 'daily'): void;
}

/** Every way to start a new run. It adds the clock and the seeds to the rules of game/modes. */
export class Launcher {
  constructor(
    private readonly catalogue: ReadonlySignal<Catalogue>,
    private readonly profiles: ProfileStore,
    private readonly runStore: RunStore,
    private readonly crew: Crew,
    private readonly to: Destinations,
  ) {}

  /** Starts a stage with the crew, ship and accessory that the menus hold. */
  launch(stage: Stage, purpose: Omit<Purpose, 'seats'>, options: SetupOptions = {}): void {
    const { library } = this.catalogue.value;
    const launch = {
      mode: purpose.mode,
      crew: this.crew.members,
      options: { ...options, seed: options.seed ?? freshSeed() },
    };
    const world = startGame(linkContent(stage, library), launchSetup(launch, this.profiles.profile, library));
    const run = this.newRun(new Recorder(world), purpose);
    this.to.fly(run).announceStart();
    this.runStore.makeWayFor(run);
  }

  launchNewCampaign(): void {
    const campaign = newCampaign(this.profiles.profile.difficulty, freshSeed());
    this.profiles.update((profile) => ({ ...profile, campaign }));
    this.launchCampaign(campaign);
  }

  launchCampaign(campaign: Campaign): void {
    const { stage, ...options } = nextStage(campaign);
    this.launch(this.catalogue.value.stages[stage], { mode: 'campaign', campaign }, options);
  }

  launchDaily(): void {
    const { date, stage, seed } = dailyRun(Date.now());
    this.launch(this.catalogue.value.stages[stage], { mode: 'daily', date }, { seed, difficulty: DAILY_DIFFICULTY });
  }

  /** Starts the game that the page's address asks for. */
  launchLinked(game: GameOptions, { pilot, debug }: { pilot?: PilotName; debug: boolean }): void {
    const world = createGame({ ...game, seed: game.seed ?? freshSeed() });
    const mode = linkedMode(world, { isAssisted: debug || pilot !== undefined });
    this.to.fly(this.newRun(new Recorder(world), { mode }, pilot)).announceStart();
  }

  retry(run: Run, failed?: Results): void {
    this.runStore.close(run);
    this.profiles.refresh();
    const { campaign, taught } = this.profiles.profile;
    const outdated = outdatedMode(run.purpose, campaign, Date.now());
    if (outdated) {
      this.to.showCurrent(outdated);
      return;
    }
    const { setup, slowed } = retryOf(run, { freshSeed: freshSeed(), taught, failed });
    const content = retryContent(run, this.catalogue.value, failed);
    const again = new Run(newRunId(), new Recorder(startGame(content, setup)), run.purpose, run.pilot);
    again.slowed = slowed;
    this.to.fly(again).announceStart();
  }

  /** Flies on, as practice, from where `world` has got to in a replay. */
  takeOver(world: World, replay: Replay): void {
    const run = this.newRun(Recorder.continuing(world, replay), { mode: 'practice' });
    this.to.fly(run).announcer.say('You have the controls');
  }

  private newRun(recorder: Recorder, purpose: Omit<Purpose, 'seats'>, pilot?: PilotName): Run {
    const seats = seatsFor(this.crew.members, recorder.world.setup.players);
    return new Run(newRunId(), recorder, { ...purpose, seats }, pilot);
  }
}
