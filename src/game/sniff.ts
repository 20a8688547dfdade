import { Gunzip } from 'fflate';
import { isPacked } from './packing.js';
import { BACKUP_FORMAT } from './profile/backup.js';
import { REPLAY_FORMAT } from './replays/replay-file.js';

const PACKED_HEAD_BYTES = 2048;

/** Whether a file says that it is a backup or a replay, to choose its reader. A backup holds the others, so it wins. */
export function formatOf(bytes: Uint8Array): string | undefined {
  let text = '';
  const read = (chunk: Uint8Array): void => {
    // Without its zero bytes, UTF-16 reads like ASCII.
    text += new TextDecoder().decode(chunk).replaceAll('\0', '');
  };
  try {
    if (isPacked(bytes)) new Gunzip(read).push(bytes.subarray(0, PACKED_HEAD_BYTES));
    else read(bytes);
  } catch {
    return undefined;
  }
  return [BACKUP_FORMAT, REPLAY_FORMAT].find((format) => new RegExp(`"format"\\s*:\\s*"${format}"`).test(text));
}
