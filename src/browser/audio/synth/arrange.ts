import { type Chord, parseChord, parseNote, resolve } from './pitch.js';
import type { Instruments } from './schema.js';
import type { Part, Score, Section } from './score-schema.js';
import { fromDecibels } from './signal.js';

const STRENGTHS: Record<string, number> = { X: 1, x: 0.7, o: 0.35 };
const DRUM_PITCH = 60;
/** Notes that start off the beat are played a little softer. */
const OFF_BEAT = 0.85;

/** Times are in steps, four to a beat. */
export interface Note {
  instrument: string;
  pitch: number;
  start: number;
  steps: number;
  gain: number;
}

export interface WrittenScore {
  notes: Note[];
  steps: number;
}

/** Writes a score out as single notes. Throws, naming the culprit, if the score does not add up. */
export function arrange(score: Score, instruments: Instruments): WrittenScore {
  const notes: Note[] = [];
  let steps = 0;
  for (const name of score.order) {
    const section = find(score.sections, name, 'section');
    const bars = section.chords.split(' ').map((bar) => bar.split(',').map(parseChord));
    bars.forEach((chords, bar) => {
      const played = Object.entries(section.play).flatMap(([instrument, part]) => {
        const lowest = parseNote(find(instruments, instrument, 'instrument').lowest);
        return playBar(score, part, bar, chords, lowest).map((note) => ({ ...note, instrument }));
      });
      for (const note of [...played, ...drumBar(score, section, bar, bars.length)]) {
        find(instruments, note.instrument, 'instrument');
        notes.push({ ...note, start: steps + note.start + (note.start % 2) * score.swing });
      }
      steps += score.stepsPerBar;
    });
  }
  return { notes, steps };
}

function playBar(score: Score, part: Part, bar: number, chords: Chord[], lowest: number): Omit<Note, 'instrument'>[] {
  const pattern = find(score.patterns, part.pattern, 'pattern');
  const text = pattern[bar % pattern.length];
  const tokens = text.split(' ').map((token) => token.split(':'));
  checkLength(
    score,
    text,
    tokens.reduce((sum, [, length = '1']) => sum + Number(length), 0),
  );
  let position = 0;
  return tokens.flatMap(([symbol, length = '1']) => {
    const start = position;
    const steps = Number(length);
    position += steps;
    const chord = chords[Math.floor((start * chords.length) / score.stepsPerBar)];
    const gain = fromDecibels(part.level) * (start % 2 === 0 ? 1 : OFF_BEAT);
    return resolve(symbol, chord, lowest).map((pitch) => ({ pitch: pitch + part.transpose, start, steps, gain }));
  });
}

function drumBar(score: Score, section: Section, bar: number, bars: number): Note[] {
  const name = (bar === bars - 1 && section.fill) || section.drums;
  const lines = name ? Object.entries(find(score.grooves, name, 'groove')) : [];
  if (section.crash && bar === 0) lines.push(['crash', 'X'.padEnd(score.stepsPerBar, '.')]);
  return lines.flatMap(([instrument, line]) => {
    const grids = line.split('|');
    const grid = grids[bar % grids.length];
    checkLength(score, grid, grid.length);
    return [...grid.matchAll(/[Xxo]-*/g)].map(({ 0: hit, index }) => ({
      instrument,
      pitch: DRUM_PITCH,
      start: index,
      steps: hit.length,
      gain: STRENGTHS[hit[0]],
    }));
  });
}

function checkLength({ title, stepsPerBar }: Score, bar: string, steps: number): void {
  if (steps !== stepsPerBar) throw new Error(`${title}: "${bar}" has ${steps} steps, not ${stepsPerBar}`);
}

function find<T>(table: Record<string, T>, name: string, what: string): T {
  if (!Object.hasOwn(table, name)) throw new Error(`there is no ${what} called "${name}"`);
  return table[name];
}
