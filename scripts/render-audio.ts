// Renders the effects, and each track in every arrangement, to WAV files and prints their levels:
// npm run audio [-- NAME...].
import { mkdirSync, writeFileSync } from 'node:fs';
import { type Job, RECIPES, render, SCORES } from '../src/browser/audio/library.js';
import { runAtOnce } from '../src/browser/audio/slices.js';
import { peak, rms, SAMPLE_RATE, type Stereo } from '../src/browser/audio/synth/signal.js';
import { ARRANGEMENTS } from '../src/content/schema/music.js';

const FOLDER = 'rendered-audio';
const HEADER_BYTES = 44;
const FRAME_BYTES = 4;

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

function printRow(name: string, ...cells: string[]): void {
  console.log(name.padEnd(26) + cells.map((cell) => cell.padStart(11)).join(''));
}

function decibels(level: number): string {
  return (20 * Math.log10(level)).toFixed(1);
}

const all: Job[] = [
  ...Object.keys(RECIPES).map((name): Job => ({ kind: 'effect', name })),
  ...Object.keys(SCORES).flatMap((name) =>
    ARRANGEMENTS.map((arrangement): Job => ({ kind: 'track', name, arrangement })),
  ),
];
const names = process.argv.slice(2);
const unknown = names.filter((name) => !all.some((job) => job.name === name));
if (unknown.length > 0) {
  console.error(`No track or effect is called ${unknown.join(' or ')}.`);
  process.exit(1);
}

mkdirSync(FOLDER, { recursive: true });
printRow('file', 'seconds', 'peak dBFS', 'RMS dBFS', 'render ms');
for (const job of all.filter(({ name }) => names.length === 0 || names.includes(name))) {
  const started = performance.now();
  const sound = runAtOnce(render(job));
  const took = performance.now() - started;
  const file = job.kind === 'track' ? `track-${job.name}-${job.arrangement}` : `effect-${job.name}`;
  writeFileSync(`${FOLDER}/${file}.wav`, toWav(sound));
  const seconds = sound.left.length / SAMPLE_RATE;
  printRow(file, seconds.toFixed(2), decibels(peak(sound)), decibels(rms(sound)), took.toFixed(0));
}
