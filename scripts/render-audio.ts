// Renders sound to WAV files and prints its levels.
// npm run audio [-- NAME...]: the effects, and each track in every arrangement.
// npm run audio -- --mix STAGE [--weapon NAME]... [--players N] [--ship NAME] [--difficulty NAME] [--seed N]:
// the whole mix of the expert's busiest overdrive, with each weapon.
import { parseArgs } from 'node:util';
import { type Job, RECIPES, render, SCORES } from '../src/browser/audio/library.js';
import { runAtOnce } from '../src/browser/audio/slices.js';
import { peak, rms, SAMPLE_RATE, type Stereo, toDecibels } from '../src/browser/audio/synth/signal.js';
import { builtIn } from '../src/content/built-in.js';
import { messageOf, oneOf, wholeNumber } from '../src/content/errors.js';
import { LIMITS } from '../src/content/limits.js';
import { DIFFICULTIES } from '../src/content/schema/fields.js';
import { ARRANGEMENTS } from '../src/content/schema/music.js';
import { MOST_WINGMEN } from '../src/content/schema/weapon.js';
import { TICKS_PER_SECOND } from '../src/core/state.js';
import type { GameOptions } from '../src/game/create-game.js';
import { busiestOverdrive, recordCues } from './audio/cue-sheet.js';
import { ALERTS, marginOf } from './audio/margin.js';
import { mixDown } from './audio/mixdown.js';
import { saveWav } from './audio/wav.js';

const MIX_SECONDS = 10;

function printRow(name: string, ...cells: string[]): void {
  console.log(name.padEnd(28) + cells.map((cell) => cell.padStart(11)).join(''));
}

const levelsOf = (sound: Stereo): string[] => [peak(sound), rms(sound)].map((level) => toDecibels(level).toFixed(1));

function renderEach(names: string[]): void {
  const all: Job[] = [
    ...Object.keys(RECIPES).map((name): Job => ({ kind: 'effect', name })),
    ...Object.keys(SCORES).flatMap((name) =>
      ARRANGEMENTS.map((arrangement): Job => ({ kind: 'track', name, arrangement })),
    ),
  ];
  const unknown = names.filter((name) => !all.some((job) => job.name === name));
  if (unknown.length > 0) throw new Error(`No track or effect is called ${unknown.join(' or ')}.`);
  printRow('file', 'seconds', 'peak dBFS', 'RMS dBFS', 'render ms');
  for (const job of all.filter(({ name }) => names.length === 0 || names.includes(name))) {
    const started = performance.now();
    const sound = runAtOnce(render(job));
    const took = performance.now() - started;
    const file = job.kind === 'track' ? `track-${job.name}-${job.arrangement}` : `effect-${job.name}`;
    saveWav(file, sound);
    printRow(file, (sound.left.length / SAMPLE_RATE).toFixed(2), ...levelsOf(sound), took.toFixed(0));
  }
}

async function renderMixes(flight: GameOptions, weapons: string[]): Promise<void> {
  const alerts = ALERTS.map((name) => name.replace('-warning', ''));
  printRow('file', 'from s', 'peak dBFS', 'RMS dBFS', 'music dBFS', 'voices', ...alerts);
  for (const weapon of weapons) {
    const cues = busiestOverdrive(
      recordCues({ ...flight, loadout: { weapon, level: 3, wingmen: MOST_WINGMEN } }),
      MIX_SECONDS,
    );
    const { mix, solo, mostVoices } = await mixDown(cues);
    const file = `mix-${flight.stage}-${weapon}-${flight.players}p`;
    saveWav(file, mix);
    const margins = await Promise.all(ALERTS.map(async (alert) => (await marginOf(alert, cues)).toFixed(1)));
    const from = (cues[0].tick / TICKS_PER_SECOND).toFixed(0);
    printRow(file, from, ...levelsOf(mix), toDecibels(rms(solo)).toFixed(1), String(mostVoices), ...margins);
  }
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      mix: { type: 'string' },
      weapon: { type: 'string', multiple: true, default: Object.keys(builtIn.library.weapons) },
      players: { type: 'string', default: '1' },
      ship: { type: 'string' },
      difficulty: { type: 'string', default: 'normal' },
      seed: { type: 'string', default: '1' },
    },
  });
  if (values.mix === undefined) renderEach(positionals);
  else {
    const flight = {
      stage: values.mix,
      ship: values.ship,
      players: wholeNumber('--players', values.players, 1, LIMITS.players),
      difficulty: oneOf('difficulty', values.difficulty, DIFFICULTIES),
      seed: wholeNumber('--seed', values.seed, 0, LIMITS.seed),
    };
    const weapons = values.weapon.map((weapon) => oneOf('weapon', weapon, Object.keys(builtIn.library.weapons)));
    await renderMixes(flight, weapons);
  }
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
