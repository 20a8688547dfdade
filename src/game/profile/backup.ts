import * as v from 'valibot';
import { InputError, messageOf, type Path } from '../../content/errors.js';
import { LIMITS } from '../../content/limits.js';
import { parseStage } from '../../content/stage-file.js';
import { checkSize } from '../../content/text-file.js';
import { checkFormat, validate } from '../../content/validate.js';
import { fromBase64, pack, toBase64, unpack } from '../packing.js';
import { decodeReplay } from '../replays/replay-file.js';
import { type Profile, readProfile } from './profile.js';
import { readRecord, type SavedRecord } from './records.js';

export const BACKUP_FORMAT = 'starwake-backup';
const BACKUP_VERSION = 1;

const backupSchema = v.strictObject({
  format: v.literal(BACKUP_FORMAT),
  version: v.literal(BACKUP_VERSION),
  profile: v.unknown(),
  records: v.array(v.looseObject({ file: v.string() })),
});

/** Everything that a player has stored. */
export interface Backup {
  profile: Profile;
  records: SavedRecord[];
}

export function encodeBackup({ profile, records }: Backup): Uint8Array<ArrayBuffer> {
  const data = {
    format: BACKUP_FORMAT,
    version: BACKUP_VERSION,
    profile,
    records: records.map((record) => ({ ...record, file: toBase64(record.file) })),
  };
  // Better to say so now than to hand over a file that cannot be imported.
  checkSize('the export', JSON.stringify(data).length, LIMITS.backupBytes);
  return pack(data);
}

/** Opens every file inside too, so that an import either takes all or changes nothing. */
export function decodeBackup(bytes: Uint8Array, file = 'profile'): Backup {
  return unpack(file, bytes, LIMITS.backupBytes, (data) => {
    checkFormat(data, BACKUP_FORMAT, BACKUP_VERSION);
    const { profile, records } = validate(backupSchema, data);
    // Each part goes through its own reader, which knows its older versions.
    return {
      profile: within(['profile'], () => readProfile(profile)),
      records: records.map((record, index) => openRecord(record, ['records', index])),
    };
  });
}

function openRecord(data: { file: string }, path: Path): SavedRecord {
  const file = within([...path, 'file'], () => fromBase64(data.file));
  const record = within(path, () => readRecord({ ...data, file }));
  try {
    (record.kind === 'stage' ? parseStage : decodeReplay)(file, record.title);
  } catch (error) {
    throw new InputError(messageOf(error), [...path, 'file']);
  }
  return record;
}

/** Places any fault that `read` throws inside the backup. */
function within<Result>(path: Path, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.reason, [...path, ...error.path])
      : new InputError(messageOf(error), path);
  }
}
