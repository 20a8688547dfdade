import type { Replay } from '../../game/replays/recording.js';
import { encodeReplay } from '../../game/replays/replay-file.js';

const REVOKE_AFTER_MS = 60_000;
const PICKER = 'file-picker';

export function download(name: string, content: Uint8Array<ArrayBuffer> | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}

export function downloadReplay(replay: Replay): void {
  download(`${replay.content.stage.id}-${replay.result.score}.replay`, encodeReplay(replay));
}

/** Opens the browser's file picker. Browsers allow that only soon after a key, click or tap. */
export function pickFile(picked: (file: File) => void): void {
  // It stays in the document, or iOS may collect it while its picker is open.
  document.getElementById(PICKER)?.remove();
  const input = Object.assign(document.createElement('input'), { type: 'file', id: PICKER, hidden: true });
  input.onchange = () => input.files?.[0] && picked(input.files[0]);
  document.body.appendChild(input).click();
}

export function onFileDropped(dropped: (file: File) => void): void {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file) dropped(file);
  });
}
