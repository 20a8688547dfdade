import { stageOfBulletMl } from '../../content/bulletml/bulletml-file.js';
import { openStage } from '../../content/check-stage.js';
import { InputError } from '../../content/errors.js';
import { isOtherXml } from '../../content/faults/wrong-files.js';
import { LIMITS } from '../../content/limits.js';
import type { Stage } from '../../content/schema/stage.js';
import { checkSize } from '../../content/text-file.js';
import { isPacked } from '../../game/packing.js';
import { BACKUP_FORMAT } from '../../game/profile/backup.js';
import { newRecord, type SavedRecord } from '../../game/profile/records.js';
import type { Replay } from '../../game/replays/recording.js';
import { decodeReplay, REPLAY_FORMAT } from '../../game/replays/replay-file.js';
import { formatOf, isXml } from '../../game/sniff.js';
import type { RecordStore } from '../storage/record-store.js';
import type { RunStore } from '../storage/run-store.js';
import type { Messages } from '../ui/messages.js';
import { replaySummary } from '../ui/wording.js';
import { downloadReplay, pickFile } from './dialogs.js';
import { fetchXmlReader, prepareToRead } from './xml-reader.js';

interface Destinations {
  practise(stage: Stage): void;
  watch(replay: Replay): void;
  importBackup(bytes: Uint8Array, name: string): Promise<void>;
}

/** Opens a player's files, from disk or from the records, and says what is wrong with any that fails. */
export class FileOpener {
  constructor(
    private readonly records: RecordStore,
    private readonly runStore: RunStore,
    private readonly messages: Messages,
    private readonly to: Destinations,
  ) {}

  pick(): void {
    pickFile((file) => void this.open(file));
  }

  /** Opens a picked or dropped file by what is in it: a stage, BulletML, a replay or an exported profile. */
  open(file: File): Promise<void> {
    return this.messages.reporting('That file did not open', async () => {
      checkSize(file.name, file.size, LIMITS.backupBytes);
      const buffer = await file.arrayBuffer().catch(() => {
        throw new InputError('it could not be read', [], file.name);
      });
      const bytes = new Uint8Array(buffer);
      const format = formatOf(bytes);
      if (format === BACKUP_FORMAT) await this.importBackup(bytes, file.name);
      else if (format === REPLAY_FORMAT || (!format && isPacked(bytes))) this.importReplay(bytes, file.name);
      else if (isXml(bytes) && !isOtherXml(bytes)) await this.importBulletMl(bytes, file.name);
      else await this.importStage(bytes, file.name);
    });
  }

  practise({ file, title }: SavedRecord): void {
    void this.messages.reporting('That stage did not open', async () => {
      await prepareToRead(file);
      this.play(openStage(file, title));
    });
  }

  watch(record: SavedRecord): void {
    this.withReplay(record, this.to.watch);
  }

  exportReplay(record: SavedRecord): void {
    this.withReplay(record, downloadReplay);
  }

  private withReplay({ file, title }: SavedRecord, use: (replay: Replay) => void): void {
    void this.messages.reporting('That replay did not open', () => use(decodeReplay(file, title)));
  }

  private async importBackup(bytes: Uint8Array, name: string): Promise<void> {
    // Any of its stages may hold BulletML. If the reader cannot be had, only such a stage is refused.
    await fetchXmlReader().catch(() => {});
    await this.to.importBackup(bytes, name);
  }

  /** It is kept as a stage, whose export shows the pattern as a script. */
  private async importBulletMl(bytes: Uint8Array, name: string): Promise<void> {
    await fetchXmlReader();
    await this.importStage(new TextEncoder().encode(JSON.stringify(stageOfBulletMl(bytes, name), null, 1)), name);
  }

  private async importStage(file: Uint8Array<ArrayBuffer>, name: string): Promise<void> {
    await prepareToRead(file);
    const { stage, warnings } = openStage(file, name);
    // A new copy of the same stage takes its place in the list.
    const id = `${stage.id}/${stage.name}`;
    const summary = stage.briefing[0] ?? stage.id;
    void this.records.put(newRecord({ kind: 'stage', id, time: Date.now(), title: stage.name, summary, file }));
    this.play({ stage, warnings });
  }

  private play({ stage, warnings }: ReturnType<typeof openStage>): void {
    this.to.practise(stage);
    this.messages.warn(warnings);
  }

  private importReplay(file: Uint8Array<ArrayBuffer>, name: string): void {
    const replay = decodeReplay(file, name);
    const id = `imported-${replay.ticks}-${replay.result.checksum}`;
    const [title, summary] = [replay.content.stage.name, replaySummary(replay, 'imported')];
    void this.runStore.putReplay(newRecord({ kind: 'replay', id, time: Date.now(), title, summary, file }));
    this.to.watch(replay);
  }
}
