import { linkContent } from '../../content/linking.js';
import { type SetupOptions, setupSchema } from '../../content/schema/setup.js';
import type { Stage } from '../../content/schema/stage.js';
import { validate } from '../../content/validate.js';
import type { World } from '../../core/world.js';
import { bossRetry, type Campaign, isSameCampaign, nextStage } from '../../game/campaign.js';
import { startGame } from '../../game/create-game.js';
import { dailyRun } from '../../game/daily.js';
import type { PilotName } from '../../game/pilots/pilot.js';
import type { Seat } from '../../game/profile/controls.js';
import { unlocked } from '../../game/profile/profile.js';
import type { Purpose } from '../../game/profile/records.js';
import { Recorder, type Replay } from '../../game/replays/recording.js';
import type { Results } from '../../game/results.js';
import { wasHandedOver } from '../storage/handovers.js';
import type { App } from './app.js';
import { Demo } from './demo.js';
import { Run } from './run.js';
import { closeRun, keepReplay, retireSuspended, suspend } from './saving.js';
import { CONTINUED_ELSEWHERE, type Screen, type ScreenOf } from './screens.js';
import { Viewer } from './viewer.js';

// How runs start, pause and end.

const DEFAULT_SEATS: Seat[] = ['left', 'right', 0, 1];

export const freshSeed = (): number => Math.floor(Math.random() * 0x1_0000_0000);

/** The crew's devices if there are as many as a run needs, or else the usual ones. */
export function seatsFor(app: App, players: number): Seat[] {
  if (players === 1) return [];
  return app.crew.length === players ? app.crew.map(({ seat }) => seat) : DEFAULT_SEATS.slice(0, players);
}

/** Starts a stage with the crew, ship and accessory that the menus hold. */
export function launch(app: App, stage: Stage, purpose: Omit<Purpose, 'seats'>, options: SetupOptions = {}): void {
  const { profile, crew } = app;
  const { library } = app.catalogue;
  const earned = (things: typeof library.ships | typeof library.accessories, name: string | null): string | undefined =>
    unlocked(things, purpose.mode === 'daily' ? 0 : profile.quests.length).find((thing) => thing === name);
  const ships = crew.length > 1 ? crew.map(({ ship }) => ship) : [profile.ship];
  const setup = validate(setupSchema, {
    seed: freshSeed(),
    difficulty: profile.difficulty,
    players: ships.length,
    ship: ships.map((ship) => earned(library.ships, ship) ?? 'kestrel'),
    lesson: !profile.taught && (purpose.mode === 'campaign' || purpose.mode === 'endless'),
    ...options,
    loadout: { accessory: earned(library.accessories, profile.accessory), ...options.loadout },
  });
  leaveRun(app);
  retireSuspended(app, purpose.mode, stage.name);
  begin(app, startGame(linkContent(stage, library), setup), { ...purpose, seats: seatsFor(app, setup.players) });
}

export function launchCampaign(app: App, campaign: Campaign): void {
  const { stage, ...options } = nextStage(campaign);
  launch(app, app.catalogue.stages[stage], { mode: 'campaign', campaign }, options);
}

export function launchDaily(app: App): void {
  const { date, stage, seed } = dailyRun(Date.now());
  launch(app, app.catalogue.stages[stage], { mode: 'daily', date }, { seed, difficulty: 'normal' });
}

export function begin(app: App, world: World, purpose: Purpose, pilot?: PilotName): void {
  mount(app, new Recorder(world), purpose, pilot);
  if (world.setup.bossPhase === undefined)
    app.announcer.proclaim({ title: 'Mission Start', detail: world.content.stage.name, tone: 'plain' });
  app.sound.effect('mission-start');
  app.show({ name: 'playing' });
}

export function mount(app: App, recorder: Recorder, purpose: Purpose, pilot?: PilotName): Run {
  const source = {
    commands: (world: World, { seats }: Purpose) => app.devices.commands(world, seats, app.view.layout),
    speed: () => app.profile.options.speed,
  };
  const run = new Run(recorder, purpose, source, pilot);
  app.session = run;
  app.announcer.clear();
  app.devices.forgetPresses(purpose.seats);
  return run;
}

/** Where to go in place of a retry, if the day or the campaign has moved on since the run began. */
function screensIfOutdated({ date, campaign: then }: Purpose, now: Campaign | null): Screen[] | undefined {
  if (then && now && isSameCampaign(then, now) && now.cleared > then.cleared) return [{ name: 'hangar' }];
  if (date && date !== dailyRun(Date.now()).date) return [{ name: 'title' }, { name: 'daily' }];
  return undefined;
}

/** Starts the same stage again: from its beginning, or from the boss that `failed` had reached. */
export function retry(app: App, failed?: Results): void {
  if (!app.run) return;
  const { world, purpose, pilot, slowed, ending } = app.run;
  if (!ending) closeRun(app, app.run);
  app.catchUp();
  const onward = screensIfOutdated(purpose, app.profile.campaign);
  if (onward) {
    leaveFor(app, ...onward);
    return;
  }
  const start = purpose.mode === 'campaign' ? { bossPhase: undefined, score: 0 } : {};
  const setup = {
    ...world.setup,
    ...(failed ? bossRetry(failed, world.content) : start),
    seed: purpose.mode === 'endless' ? freshSeed() : world.setup.seed,
    lesson: world.setup.lesson && !app.profile.taught,
  };
  begin(app, startGame(world.content, setup), purpose, pilot);
  // Points that are carried over bring their mark with them.
  app.run.slowed = slowed && failed !== undefined;
}

export function pause(app: App, why: Omit<ScreenOf<'paused'>, 'name'> = {}): void {
  if (app.screen.name !== 'playing' || !app.run) return;
  if (app.run.ending) {
    app.show(app.run.ending);
    return;
  }
  app.sound.effect('pause');
  suspend(app, app.run);
  // In co-op, only one of the players asked for it.
  app.open({ name: 'paused', unasked: app.run.purpose.seats.length > 1, ...why });
}

/** A pause that the player did not ask for. */
export function interrupt(app: App, reason?: string): void {
  if (app.session instanceof Viewer) app.session.paused = true;
  pause(app, { reason, unasked: true });
}

export function resume(app: App): void {
  if (!app.run || app.view.surface.isLost) return;
  if (wasHandedOver(app.run.id)) {
    leaveFor(app, { name: 'title' }, CONTINUED_ELSEWHERE);
    return;
  }
  app.sound.effect('resume');
  app.devices.forgetPresses(app.run.purpose.seats);
  app.show({ name: 'playing' });
}

export function rewind(app: App): void {
  if (!app.run?.canRewind) return;
  app.run.rewind();
  app.view.effects.clear();
  app.announcer.clear();
  app.sound.effect('rewind');
  app.show({ name: 'playing' });
}

/** Stores what there is of a run that is left before its outcome. */
export function leaveRun(app: App): void {
  // After a fault the world may be half way through a tick, and must not replace the last good save.
  if (!app.run || app.run.ending || app.screen.name === 'fault') return;
  if (app.run.purpose.mode === 'practice') keepReplay(app, app.run);
  else suspend(app, app.run);
}

export function quitToTitle(app: App): void {
  leaveFor(app, { name: 'title' });
}

/** Shows screens over the demo. */
export function leaveFor(app: App, ...screens: Screen[]): void {
  leaveRun(app);
  if (!(app.session instanceof Demo)) app.session = new Demo(app.catalogue);
  app.show(...screens);
  void app.records.refresh();
}

export function watch(app: App, replay: Replay): void {
  pause(app);
  const { session, screens } = app;
  const leave = (): void => {
    app.session = session;
    app.announcer.clear();
    app.show(...screens);
  };
  leaveRun(app);
  app.session = new Viewer(replay, session instanceof Viewer ? session.leave : leave);
  app.announcer.clear();
  app.show({ name: 'viewer' });
}

export function takeOver(app: App, { world, replay }: Viewer): void {
  mount(app, Recorder.continuing(world, replay), { mode: 'practice', seats: seatsFor(app, world.setup.players) });
  app.announcer.say('You have the controls');
  app.show({ name: 'playing' });
}
