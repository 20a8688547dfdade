import { mkdirSync, writeFileSync } from 'node:fs';
import { SAMPLE_RATE, type Stereo } from '../../src/browser/audio/synth/signal.js';

const FOLDER = 'rendered-audio';
const HEADER_BYTES = 44;
const FRAME_BYTES = 4;

export function saveWav(name: string, sound: Stereo): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/${name}.wav`, toWav(sound));
}

/** 16-bit stereo PCM. */
function toWav({ left, right }: Stereo): Buffer {
  const wav = Buffer.alloc(HEADER_BYTES + left.length * FRAME_BYTES);
  wav.write('RIFF', 0);
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.write('WAVEfmt ', 8);
  wav.writeUInt32LE(16, 16);
  wav.writeUInt16LE(1, 20);
  wav.writeUInt16LE(2, 22);
  wav.writeUInt32LE(SAMPLE_RATE, 24);
  wav.writeUInt32LE(SAMPLE_RATE * FRAME_BYTES, 28);
  wav.writeUInt16LE(FRAME_BYTES, 32);
  wav.writeUInt16LE(16, 34);
  wav.write('data', 36);
  wav.writeUInt32LE(wav.length - HEADER_BYTES, 40);
  for (let i = 0; i < left.length; i++) {
    wav.writeInt16LE(Math.round(left[i] * 32767), HEADER_BYTES + i * FRAME_BYTES);
    wav.writeInt16LE(Math.round(right[i] * 32767), HEADER_BYTES + i * FRAME_BYTES + 2);
  }
  return wav;
}
