import * as v from 'valibot';
import { InputError } from '../../content/errors.js';
import { LIMITS } from '../../content/limits.js';
import { parseStage } from '../../content/stage-file.js';
import { checkSize } from '../../content/text-file.js';
import { checkFormat, validate } from '../../content/validate.js';
import { fromBase64, pack, toBase64, unpack } from '../packing.js';
import { decodeReplay } from '../replays/replay-file.js';
import { type Profile, profileSchema } from './profile.js';
import { recordFields, type SavedRecord } from './records.js';

export const BACKUP_FORMAT = 'starwake-backup';
export const BACKUP_VERSION = 1;

const backupSchema = v.strictObject({
  format: v.literal(BACKUP_FORMAT),
  version: v.literal(BACKUP_VERSION),
  profile: profileSchema,
  records: v.array(v.strictObject({ ...recordFields, file: v.string() })),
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
  checkSize('the export', JSON.stringify(data).length, LIMITS.profileBytes);
  return pack(data);
}

/** Opens every file inside too, so that an import either takes all or changes nothing. */
export function decodeBackup(bytes: Uint8Array, file = 'profile'): Backup {
  return unpack(file, bytes, LIMITS.profileBytes, (data) => {
    checkFormat(data, BACKUP_FORMAT, BACKUP_VERSION);
    const { profile, records } = validate(backupSchema, data);
    return { profile, records: records.map((record, index) => ({ ...record, file: openFile(record, index) })) };
  });
}

function openFile(
  { kind, file, title }: v.InferOutput<typeof backupSchema>['records'][number],
  index: number,
): Uint8Array<ArrayBuffer> {
  try {
    const bytes = fromBase64(file);
    (kind === 'stage' ? parseStage : decodeReplay)(bytes, title);
    return bytes;
  } catch (error) {
    throw new InputError(error instanceof InputError ? error.message : 'this is not base64', [
      'records',
      index,
      'file',
    ]);
  }
}
