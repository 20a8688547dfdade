import { InputError } from '../../content/errors.js';
import { LIMITS } from '../../content/limits.js';
import { parseStage } from '../../content/stage-file.js';
import { checkSize } from '../../content/text-file.js';
import { isPacked } from '../../game/packing.js';
import { BACKUP_FORMAT, decodeBackup, encodeBackup } from '../../game/profile/backup.js';
import { isRivalCampaign, mergeProfiles } from '../../game/profile/profile.js';
import { newRecord, recordKey } from '../../game/profile/records.js';
import { decodeReplay, REPLAY_FORMAT } from '../../game/replays/replay-file.js';
import { formatOf } from '../../game/sniff.js';
import { download } from '../storage/files.js';
import type { App } from './app.js';
import { launch, pause, watch } from './runs.js';
import { storeReplay } from './saving.js';
import { replaySummary } from './wording.js';

export const IMPORTED = 'Its settings are in use. Its scores, unlocks, replays and stages have joined your own.';

/** Runs something that reads a player's data, and shows what was wrong with it if it fails. */
export async function reporting(app: App, title: string, work: () => void | Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    pause(app);
    app.sound.effect('menu-deny');
    app.open({ name: 'message', title, text: error.message });
  }
}

/** Opens a picked or dropped file by what is in it: a stage, a replay or an exported profile. */
export function openFile(app: App, file: File): Promise<void> {
  return reporting(app, 'That file did not open', async () => {
    checkSize(file.name, file.size, LIMITS.backupBytes);
    const buffer = await file.arrayBuffer().catch(() => {
      throw new InputError('it could not be read', [], file.name);
    });
    const bytes = new Uint8Array(buffer);
    const format = formatOf(bytes);
    if (format === BACKUP_FORMAT) await importBackup(app, bytes, file.name);
    else if (format === REPLAY_FORMAT || (!format && isPacked(bytes))) importReplay(app, bytes, file.name);
    else importStage(app, bytes, file.name);
  });
}

function importStage(app: App, file: Uint8Array<ArrayBuffer>, name: string): void {
  const stage = parseStage(file, name);
  // A new copy of the same stage takes its place in the list.
  const id = `${stage.id}/${stage.name}`;
  void app.records.put(
    newRecord({ kind: 'stage', id, time: Date.now(), title: stage.name, summary: stage.briefing[0] ?? stage.id, file }),
  );
  launch(app, stage, { mode: 'practice' });
}

function importReplay(app: App, file: Uint8Array<ArrayBuffer>, name: string): void {
  const replay = decodeReplay(file, name);
  const id = `imported-${replay.ticks}-${replay.result.checksum}`;
  void storeReplay(
    app,
    newRecord({
      kind: 'replay',
      id,
      time: Date.now(),
      title: replay.content.stage.name,
      summary: replaySummary(replay, 'imported'),
      file,
    }),
  );
  watch(app, replay);
}

async function importBackup(app: App, bytes: Uint8Array, name: string): Promise<void> {
  const backup = decodeBackup(bytes, name);
  const refusal = new InputError('this browser would not store it, so nothing was changed', [], name);
  await app.records.refresh();
  const held = new Set([...app.records.list().map(recordKey), ...app.records.unreadable.keys()]);
  const added = backup.records.filter((record) => !held.has(recordKey(record)));
  if (!(await app.records.putAll(added))) throw refusal;
  if (!app.profiles.updateOrLeave((own) => mergeProfiles(own, backup.profile))) {
    await app.records.remove(added);
    throw refusal;
  }
  app.applyOptions();
  pause(app);
  const [own, imported] = [app.profile.campaign, backup.profile.campaign];
  if (own && imported && isRivalCampaign(own, imported)) app.open({ name: 'rival-campaign', imported });
  else app.open({ name: 'message', title: 'Profile imported', text: IMPORTED });
}

export function exportBackup(app: App): Promise<void> {
  return reporting(app, 'The export failed', async () => {
    await app.records.refresh();
    download('starwake-profile.backup', encodeBackup({ profile: app.profile, records: app.records.list() }));
  });
}
