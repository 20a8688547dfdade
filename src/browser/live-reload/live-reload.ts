import type { Signal } from '@preact/signals';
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
import type { Activities } from '../activity/activities.js';
import type { View } from '../view/view.js';
import { type AssetChanges, followAssets } from './asset-changes.js';

const MOST_FAULTS_SHOWN = 3;

/** Under `npm run dev`, takes each saved, new or deleted stage, data or sprite file into the running game. */
export function followEdits(
  activities: Activities,
  catalogue: Signal<Catalogue>,
  view: View,
  alert: Signal<string | undefined>,
): void {
  const { pictures } = view;
  // Broken files are kept too, since the next save, of another file, may be what they lack.
  const sources = { ...builtInSources };
  let dataFaults: string[] = [];
  const report = (): void => {
    const faults = [...dataFaults, ...faultOf(() => checkNames(catalogue.value)), ...pictures.warnings];
    const more = faults.length > MOST_FAULTS_SHOWN ? ['/sprites.html lists the rest'] : [];
    alert.value = [...faults.slice(0, MOST_FAULTS_SHOWN), ...more].join(' • ') || undefined;
  };
  // Nothing changes unless all the files are sound.
  const takeData = (): void => {
    const edited = checkedCatalogue(sources);
    activities.current.adopt?.(edited);
    adoptCatalogue(edited);
    catalogue.value = edited;
  };
  // Every sprite, so that a fault shows in one that this stage does not use.
  void pictures.load().then(report);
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
      view.invalidate();
    }
    if (sprites.size < changes.size) dataFaults = faultOf(takeData);
    report();
    if (!alert.value) activities.current.announcer?.say(`Reloaded ${[...changes.keys()].at(-1)}`);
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

function checkedCatalogue(sources: BundledFiles): Catalogue {
  const files = parseFiles(sources);
  const lost = [...CAMPAIGN, ...FRONTS.map(endlessStageId)].find((id) => !(`stages/${id}.json` in files));
  if (lost) throw new InputError('the game needs this stage: put it back', [], `stages/${lost}.json`);
  const catalogue = readCatalogue(files, sources);
  for (const [id, stage] of Object.entries(catalogue.stages)) {
    const path = `stages/${id}.json`;
    readJson(path, textOf(path, sources[path]), () => linkContent(stage, catalogue.library));
  }
  return catalogue;
}

/** A stage that names a sprite before it is drawn still plays, with a stand-in. */
function checkNames({ stages, library }: Catalogue): void {
  for (const stage of Object.values(stages)) {
    const [fault] = faultOf(() => checkAssets(linkContent(stage, library)));
    if (fault) throw new InputError(fault, [], `stages/${stage.id}.json`);
  }
}
