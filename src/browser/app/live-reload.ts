import { builtInFiles, type Catalogue, readCatalogue } from '../../content/built-in.js';
import { linkContent } from '../../content/content.js';
import { messageOf } from '../../content/errors.js';
import { decodeText, readJson } from '../../content/text-file.js';
import { restore, snapshot } from '../../core/snapshot.js';
import { startGame } from '../../game/create-game.js';
import { fromBase64 } from '../../game/packing.js';
import { commandsAt, Recorder, type Replay } from '../../game/replays/recording.js';
import { step } from '../../game/step.js';
import type { App } from './app.js';
import { mount } from './runs.js';

/** Under `npm run dev`, takes each saved stage, data or sprite file into the running game. */
export function followEdits(app: App): void {
  let files = builtInFiles;
  const take = async (path: string, base64: string): Promise<void> => {
    const text = (): string => decodeText(path, fromBase64(base64));
    if (path.startsWith('sprites/')) {
      await app.view.pictures.replace(path, path.endsWith('.png') ? `data:image/png;base64,${base64}` : text());
      app.view.invalidate();
      return;
    }
    readJson(path, text(), (data) => {
      const catalogue = readCatalogue({ ...files, [path]: data });
      for (const stage of Object.values(catalogue.stages)) linkContent(stage, catalogue.library);
      replayWith(app, catalogue);
      files = { ...files, [path]: data };
      app.catalogue = catalogue;
    });
  };
  import.meta.hot?.on('starwake:asset', async ({ path, base64 }: { path: string; base64: string }) => {
    app.alert = await take(path, base64).then(() => undefined, messageOf);
    if (!app.alert) app.announcer.say(`Reloaded ${path}`);
    app.changed();
  });
}

/** Plays the run's commands again over the new content, unharmed, to reach the same moment. */
function replayWith(app: App, { stages, library }: Catalogue): void {
  const { run } = app;
  const stage = run && stages[run.world.content.stage.id];
  if (!run || !stage) return;
  const replay: Replay = run.recorder.replay();
  const content = linkContent(stage, library);
  const rehearsal = startGame(content, { ...replay.setup, invulnerable: true });
  while (rehearsal.state.tick < replay.ticks && rehearsal.state.outcome === 'playing')
    step(rehearsal, commandsAt(replay, rehearsal.state.tick));
  const world = startGame(content, replay.setup);
  restore(world, snapshot(rehearsal));
  mount(app, Recorder.continuing(world, replay), { mode: 'practice', seats: run.purpose.seats }, run.pilot).edited =
    true;
}
