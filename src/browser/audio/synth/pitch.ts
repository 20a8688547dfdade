const LETTERS: Record<string, number> = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };

/** Semitones above the root. */
const QUALITIES: Record<string, number[]> = {
  '': [0, 4, 7],
  m: [0, 3, 7],
  '7': [0, 4, 7, 10],
  m7: [0, 3, 7, 10],
  maj7: [0, 4, 7, 11],
  sus4: [0, 5, 7],
  dim: [0, 3, 6],
};

/** A degree as its place in the chord and its octave. */
const DEGREES: Record<string, [index: number, octave: number]> = {
  '1': [0, 0],
  '3': [1, 0],
  '5': [2, 0],
  '8': [0, 1],
  '10': [1, 1],
  '12': [2, 1],
  '15': [0, 2],
};

export interface Chord {
  /** 0 for C, up to 11 for B. */
  root: number;
  intervals: number[];
}

export function toHertz(midi: number): number {
  return 440 * 2 ** ((midi - 69) / 12);
}

/** 'C4' is MIDI note 60. */
export function parseNote(text: string): number {
  const match = /^([A-G][#b]?)(\d)$/.exec(text);
  if (!match) throw new Error(`"${text}" is not a note`);
  return semitone(match[1]) + 12 * (Number(match[2]) + 1);
}

export function parseChord(text: string): Chord {
  const match = /^([A-G][#b]?)(.*)$/.exec(text);
  if (!match || !Object.hasOwn(QUALITIES, match[2])) throw new Error(`"${text}" is not a chord`);
  return { root: semitone(match[1]), intervals: QUALITIES[match[2]] };
}

/** The notes that a pattern's symbol stands for: none, a named note, a degree of the chord, or all of it. */
export function resolve(symbol: string, { root, intervals }: Chord, lowest: number): number[] {
  if (symbol === '-') return [];
  // Folding chords into one octave makes each voice move by a small step.
  if (symbol === '*') return intervals.map((interval) => fold(root + interval, lowest));
  if (!Object.hasOwn(DEGREES, symbol)) return [parseNote(symbol)];
  const [index, octave] = DEGREES[symbol];
  return [fold(root, lowest) + intervals[index] + 12 * octave];
}

function semitone(name: string): number {
  return LETTERS[name[0]] + Number(name[1] === '#') - Number(name[1] === 'b');
}

function fold(note: number, lowest: number): number {
  return lowest + ((((note - lowest) % 12) + 12) % 12);
}
