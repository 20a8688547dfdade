import { Gunzip } from 'fflate';
import { isPacked } from './packing.js';
import { BACKUP_FORMAT } from './profile/backup.js';
import { REPLAY_FORMAT } from './replays/replay-file.js';

const HEAD_BYTES = 2048;

/** Whether a file says that it is a backup or a replay, to choose its reader. A backup holds the others, so it wins. */
export function formatOf(bytes: Uint8Array): string | undefined {
  let text = '';
  const read = (chunk: Uint8Array): void => {
    text += roughText(chunk);
  };
  try {
    if (isPacked(bytes)) new Gunzip(read).push(bytes.subarray(0, HEAD_BYTES));
    else read(bytes);
  } catch {
    return undefined;
  }
  return [BACKUP_FORMAT, REPLAY_FORMAT].find((format) => new RegExp(`"format"\\s*:\\s*"${format}"`).test(text));
}

/** Whether a file is XML, which is then read as BulletML. */
export function isXml(bytes: Uint8Array): boolean {
  return /^[\s\ufffd]*</.test(roughText(bytes.subarray(0, HEAD_BYTES)));
}

/** Whether a stage file may have a "bulletml" field. */
export function needsXmlReader(bytes: Uint8Array): boolean {
  return /"bulletml"\s*(?::\s*["[/]|\/)/.test(roughText(bytes));
}

/** Without its zero bytes, UTF-16 reads like ASCII. */
function roughText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes).replaceAll('\0', '');
}
