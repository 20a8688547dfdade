import { adoptSprites } from '../../content/asset-names.js';
import { checkAssets } from '../../content/asset-rules.js';
import {
  adoptCatalogue,
  builtInSources,
  CAMPAIGN,
  type Catalogue,
  endlessStageId,
  parseFiles,
  readCatalogue,
} from '../../content/built-in.js';
import { type BundledFiles, textOf } from '../../content/bundled-file.js';
import { InputError, messageOf } from '../../content/errors.js';
import { linkContent } from '../../content/linking.js';
import { FRONTS } from '../../content/schema/fields.js';
import { readJson } from '../../content/text-file.js';
import { restore } from '../../core/restore.js';
import { snapshot } from '../../core/snapshot.js';
import { startGame } from '../../game/create-game.js';
import { commandsAt, Recorder, type Replay } from '../../game/replays/recording.js';
import { step } from '../../game/step.js';
import type { App } from './app.js';
import { type AssetChanges, followAssets } from './asset-changes.js';
import { mount } from './runs.js';

const MOST_FAULTS_SHOWN = 3;

/** Under `npm run dev`, takes each saved, new or deleted stage, data or sprite file into the running game. */
export function followEdits(app: App): void {
  const { pictures } = app.view;
  // Broken files are kept too, since the next save, of another file, may be what they lack.
  const sources = { ...builtInSources };
  let dataFaults: string[] = [];
  const report = (): void => {
    const faults = [...dataFaults, ...faultOf(() => checkNames(app.catalogue)), ...pictures.warnings];
    const more = faults.length > MOST_FAULTS_SHOWN ? ['/sprites.html lists the rest'] : [];
    app.alert = [...faults.slice(0, MOST_FAULTS_SHOWN), ...more].join(' • ') || undefined;
    app.changed();
  };
  void pictures.whenLoaded.then(report);
  followAssets(async (changes) => {
    const sprites: AssetChanges = new Map();
    for (const [path, file] of changes) {
      if (path.startsWith('sprites/')) sprites.set(path, file);
      else if (file === undefined) delete sources[path];
      else sources[path] = file;
    }
    if (sprites.size > 0) {
      await pictures.update(sprites);
      adoptSprites(pictures.folder);
      app.view.invalidate();
    }
    if (sprites.size < changes.size) dataFaults = faultOf(() => takeData(app, sources));
    report();
    if (!app.alert) app.announcer.say(`Reloaded ${[...changes.keys()].at(-1)}`);
  });
}

function faultOf(work: () => void): string[] {
  try {
    work();
    return [];
  } catch (error) {
    return [messageOf(error)];
  }
}

/** Nothing changes unless all the files are sound. */
function takeData(app: App, sources: BundledFiles): void {
  const files = parseFiles(sources);
  const lost = [...CAMPAIGN, ...FRONTS.map(endlessStageId)].find((id) => !(`stages/${id}.json` in files));
  if (lost) throw new InputError('the game needs this stage: put it back', [], `stages/${lost}.json`);
  const catalogue = readCatalogue(files, sources);
  for (const [id, stage] of Object.entries(catalogue.stages)) {
    const path = `stages/${id}.json`;
    readJson(path, textOf(path, sources[path]), () => linkContent(stage, catalogue.library));
  }
  replayWith(app, catalogue);
  adoptCatalogue(catalogue);
  app.catalogue = catalogue;
}

/** A stage that names a sprite before it is drawn still plays, with a stand-in. */
function checkNames({ stages, library }: Catalogue): void {
  for (const stage of Object.values(stages)) {
    const [fault] = faultOf(() => checkAssets(linkContent(stage, library)));
    if (fault) throw new InputError(fault, [], `stages/${stage.id}.json`);
  }
}

/** Plays the run's commands again over the new content, unharmed, to reach the same moment. */
function replayWith(app: App, { stages, library }: Catalogue): void {
  const { run } = app;
  const stage = run && stages[run.world.content.stage.id];
  if (!run || !stage) return;
  const replay: Replay = run.recorder.replay();
  const content = linkContent(stage, library);
  if (JSON.stringify(content) === JSON.stringify(run.world.content)) return;
  const rehearsal = startGame(content, { ...replay.setup, invulnerable: true });
  while (rehearsal.state.tick < replay.ticks && rehearsal.state.outcome === 'playing')
    step(rehearsal, commandsAt(replay, rehearsal.state.tick));
  const world = startGame(content, replay.setup);
  restore(world, snapshot(rehearsal));
  mount(app, Recorder.continuing(world, replay), { mode: 'practice', seats: run.purpose.seats }, run.pilot).edited =
    true;
}
