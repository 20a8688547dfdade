import { signal } from '@preact/signals';
import { render } from 'preact';
import { builtIn } from '../content/built-in.js';
import { isFinished } from '../game/modes/campaign.js';
import type { Run } from '../game/modes/run.js';
import type { Replay } from '../game/replays/recording.js';
import { Activities } from './activity/activities.js';
import { ArtGate } from './activity/art-gate.js';
import { Debugger } from './activity/debugger.js';
import { eachFrame, FrameLoop } from './activity/frame-loop.js';
import { createSound } from './audio/create-sound.js';
import { Feedback } from './feedback/feedback.js';
import { GameFeel } from './feedback/game-feel.js';
import { Backups } from './files/backups.js';
import { onFileDropped } from './files/dialogs.js';
import { FileOpener } from './files/file-opener.js';
import { dataScreen } from './files/your-data.js';
import { Crew } from './input/crew.js';
import { Devices } from './input/devices.js';
import { routeInput } from './input/routing.js';
import { readAddress } from './page/address.js';
import { Fullscreen } from './page/fullscreen.js';
import { openRecords } from './page/loading.js';
import { followAttention, followOtherTabs, guardGraphics } from './page/page-events.js';
import { publish } from './page/publish.js';
import { applySettings, followSettings } from './page/settings.js';
import { installOffline, type Update } from './page/updates.js';
import { followWindowSize } from './page/window-size.js';
import { ReplayActivity } from './replay/replay-activity.js';
import type { RunExits } from './run/exits.js';
import { Launcher } from './run/launcher.js';
import { Progress } from './run/progress.js';
import { Resumer } from './run/resumer.js';
import { RunActivity } from './run/run-activity.js';
import { RunMenus } from './run/run-menus.js';
import { Seats } from './run/seats.js';
import { ProfileStore } from './storage/profile-store.js';
import { RunStore } from './storage/run-store.js';
import { dailyScreen } from './title/daily.js';
import { endingScreen } from './title/ending.js';
import { hangarScreen } from './title/hangar.js';
import { titleScreen } from './title/main-menu.js';
import { TitleActivity } from './title/title-activity.js';
import { AddressAlert, Alert, StorageAlert } from './ui/alerts.js';
import {
  provide,
  provideCatalogue,
  provideCrew,
  provideDevices,
  provideHudFrame,
  provideMessages,
  providePictures,
  provideProfiles,
  provideRecords,
  provideSound,
} from './ui/contexts.js';
import { Messages } from './ui/messages.js';
import { Root } from './ui/root.js';
import { type Screen, ScreenStack } from './ui/screen-stack.js';
import { optionsScreen } from './ui/screens/options.js';
import { WarningAlert } from './ui/stage-warnings.js';
import { keepTextTrue } from './ui/translatable.js';
import { Pictures } from './view/pictures.js';
import { createRenderer } from './view/renderer.js';
import { View } from './view/view.js';

/**
 * The composition root: it makes each part, and hands it what it uses. Nothing else knows them all.
 * `onLoading` goes from 0 to 1. Returns what halts the game after a fault.
 */
export async function start(
  artFiles: Record<string, string>,
  onLoading: (share: number) => void,
  failed: (error: unknown) => void,
): Promise<() => void> {
  const address = readAddress(location.search, Object.keys(builtIn.stages));
  const [renderer, records] = await Promise.all([createRenderer(address.renderer), openRecords()]);
  const view = new View(renderer, new Pictures(artFiles));
  const { surface } = view;
  if (address.scenery) view.scenery.quality = address.scenery;

  // State.
  const profiles = new ProfileStore(() => localStorage);
  const runStore = new RunStore(records, profiles);
  const catalogue = signal(builtIn);
  const settings = followSettings(profiles);
  const art = new ArtGate(view, settings, failed);
  const sound = createSound(art.whenFirstOpen);
  const windowSize = followWindowSize();
  const update = signal<Update>();
  const editFaults = signal<string>();
  const activities = new Activities();
  const crew = new Crew(() => profiles.profile.ship, sound);
  const devices = new Devices(
    () => profiles.profile,
    () => activities.current.input.keySets,
    sound,
  );
  const debug = address.debug ? new Debugger() : undefined;
  const loop = new FrameLoop(view, art, sound, settings, debug);
  const gameFeel = new GameFeel(view.jolts, loop.clock, devices, settings);

  // What menus can do.
  const messages = new Messages(activities, sound);
  const fullscreen = new Fullscreen(messages);
  const resumer = new Resumer(records, runStore, crew, messages, fly);
  const launcher: Launcher = new Launcher(catalogue, profiles, runStore, crew, {
    fly,
    showCurrent: (mode) => quit(mode === 'daily' ? dailyScreen(launcher) : hangarScreen(launcher, resumer)),
  });
  const backups = new Backups(profiles, records, messages);
  const files = new FileOpener(records, runStore, messages, {
    practise: (stage) => launcher.launch(stage, { mode: 'practice' }),
    importBackup: (bytes, name) => backups.import(bytes, name),
    watch,
  });
  const openData = (): void => activities.current.screens.open(dataScreen(backups, files));
  const openOptions = (): void => activities.current.screens.open(optionsScreen({ settings, fullscreen, openData }));

  // The activities, and the ways between them.
  const exits: RunExits = {
    quit,
    goOn: (campaign, id) => quit(isFinished(campaign) ? endingScreen(campaign, id) : hangarScreen(launcher, resumer)),
    retry: (run, results) => launcher.retry(run, results),
    watch,
    openOptions,
  };

  function showTitle(...over: Screen[]): void {
    const screens = new ScreenStack(sound, titleScreen({ launcher, resumer, files, update, openOptions }), ...over);
    activities.switchTo(new TitleActivity(screens, { catalogue, settings, windowSize, crew, view }));
  }

  function quit(...over: Screen[]): void {
    showTitle(...over);
    void records.refresh();
  }

  function fly(run: Run): RunActivity {
    const seats = new Seats(run.purpose.seats, devices, crew, () => view.layout);
    const progress = new Progress(run, runStore, profiles, catalogue);
    const feedback = new Feedback(view, sound, gameFeel, devices);
    const menus = new RunMenus(run, { seats, progress, feedback, sound, surface, exits, debug });
    return activities.switchTo(new RunActivity(run, menus, { seats, progress, feedback, settings, fly, debug }));
  }

  function watch(replay: Replay): void {
    const feedback = new Feedback(view, sound, gameFeel, devices);
    const takeOver = launcher.takeOver.bind(launcher);
    activities.current.pause?.();
    activities.switchTo(new ReplayActivity(replay, { activities, feedback, sound, surface, takeOver, debug }));
  }

  if (address.game) launcher.launchLinked(address.game, address);
  else showTitle();
  // The title does not wait for its demo's sprites, but a run in the address loads behind the progress bar.
  if (address.game) await art.load(activities.current.world, onLoading);

  // The page.
  const halt = new AbortController();
  const pollInput = routeInput(activities, devices, sound, { F9: () => fullscreen.toggle() }, halt.signal);
  const checkGraphics = guardGraphics(activities, view, halt.signal);
  applySettings(settings, sound);
  followAttention(activities, devices, sound, halt.signal);
  followOtherTabs(profiles, records);
  onFileDropped((file) => halt.signal.aborted || void files.open(file));
  publish(activities, view, art, sound, halt.signal);

  const root = document.getElementById('ui') as HTMLElement;
  const providers = [
    provideSound(sound),
    providePictures(view.pictures),
    provideDevices(devices),
    provideCrew(crew),
    provideProfiles(profiles),
    provideRecords(records),
    provideMessages(messages),
    provideCatalogue(catalogue),
    provideHudFrame(loop.hudFrame),
  ];
  const page = (
    <Root activities={activities} art={art}>
      <Alert text={editFaults} />
      {address.problems.length > 0 && <AddressAlert problems={address.problems} opened={activities.current} />}
      <WarningAlert activities={activities} />
      <StorageAlert />
    </Root>
  );
  keepTextTrue();
  render(provide(providers, page), root);

  const playFrame = (now: number): void => {
    pollInput(now);
    checkGraphics();
    loop.play(activities.current, now);
  };
  eachFrame(playFrame, halt.signal, failed);
  if (import.meta.env.DEV)
    (await import('./live-reload/live-reload.js')).followEdits(activities, catalogue, view, editFaults);
  else void installOffline(update);

  // public/boot.js shows the fault, so that it works whatever has broken.
  return () => {
    halt.abort();
    sound.setHidden(true);
    render(null, root);
  };
}
