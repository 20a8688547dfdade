import { Sprite } from 'pixi.js';
import { render } from 'preact';
import { builtIn } from '../../content/built-in.js';
import { createGame } from '../../game/create-game.js';
import { isEndless } from '../../game/results.js';
import { type Status, status } from '../../game/status.js';
import { createSound, type SoundReport } from '../audio/sound.js';
import { BackButton } from '../input/back-button.js';
import { Root } from '../ui/root.js';
import { keepTextTrue } from '../ui/translatable.js';
import { Pictures } from '../view/pictures.js';
import { createRenderer } from '../view/renderer.js';
import { View } from '../view/view.js';
import { type Address, readAddress } from './address.js';
import { App } from './app.js';
import { browserWentBack, isAtTitle, keyPressed, pollDevices } from './controller.js';
import { startFrameLoop } from './frame-loop.js';
import { tameGestures } from './gestures.js';
import { followPage } from './page-events.js';
import { begin, freshSeed, seatsFor } from './runs.js';
import { installOffline } from './updates.js';

/** For the tests and the benchmark. Unlike `status`, it may change. */
interface Diagnostics {
  ready: boolean;
  renderer: string;
  /** For counting the sprites on the heap. */
  spritePrototype: object;
  sound: SoundReport;
}

declare global {
  interface Window {
    starwake: { status(): Status & { screen: string }; diagnostics(): Diagnostics };
  }
}

/** Storage that never answers must not hold up the title. */
const STORAGE_PATIENCE_MS = 1500;
const TITLE_PAINT_MS = 100;

/** Builds the game in the page. `progress` goes from 0 to 1. */
export async function start(
  files: Record<string, string>,
  progress: (share: number) => void,
  failed: (error: unknown) => void,
): Promise<() => void> {
  const address = readAddress(location.search, Object.keys(builtIn.stages));
  const pictures = new Pictures(files);
  const renderer = await createRenderer(address.renderer);
  // The title does not wait for the sprites, but a run in the address does.
  const loading = address.game
    ? Promise.resolve(await pictures.load(progress))
    : delay(TITLE_PAINT_MS).then(() => pictures.load());
  keepTextTrue();
  const root = document.getElementById('ui') as HTMLElement;
  const backButton = new BackButton(() => browserWentBack(app));
  const app: App = new App(new View(renderer, pictures), createSound(loading), {
    render: (shown) => {
      render(<Root app={shown} />, root);
      if (!isAtTitle(shown)) backButton.arm();
    },
    keyPressed,
  });
  if (address.debug) app.debug = { held: false, tickMs: 0, drawMs: 0, frameMs: 0 };
  await Promise.race([app.records.refresh(), delay(STORAGE_PATIENCE_MS)]);
  app.view.backdrop.show(app.session.world.content.stage.place);
  followPage(app);
  app.applyOptions();
  tameGestures(app);
  followAddress(app, address);
  startFrameLoop(app, (now) => pollDevices(app, now), failed);
  publish(app);
  loading.then(() => app.changed(), failed);
  if (import.meta.env.DEV) (await import('./live-reload.js')).followEdits(app);
  else void installOffline(app);
  return () => {
    app.show({ name: 'fault' });
    app.sound.setHidden(true);
  };
}

function delay(milliseconds: number): Promise<unknown> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

function followAddress(app: App, { game, pilot, problems }: Address): void {
  if (game) {
    const world = createGame({ ...game, seed: game.seed ?? freshSeed() });
    const mode = isEndless(world) && !pilot && !app.debug ? 'endless' : 'practice';
    begin(app, world, { mode, seats: seatsFor(app, world.setup.players) }, pilot);
  }
  if (problems.length === 0) return;
  app.addressProblem = { text: `Part of this address was ignored: ${problems.join('; ')}`, session: app.session };
  app.changed();
}

function publish(app: App): void {
  const { view, sound } = app;
  const api: Window['starwake'] = {
    status: () => ({ screen: app.screen.name, ...status(app.session.world) }),
    diagnostics: () => ({
      ready: view.pictures.isLoaded,
      renderer: view.renderer.name,
      spritePrototype: Sprite.prototype,
      sound: sound.report(),
    }),
  };
  Object.defineProperty(window, 'starwake', { value: Object.freeze(api) });
}
