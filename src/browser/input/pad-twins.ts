import type { PadReading } from './pad-reading.js';

/** How long a pad's second copy may take to show the same press. */
const LAG_MS = 100;
/** Triggers trip at different depths in the two copies, and buttons past the d-pad may reach only one. */
const STANDARD_BUTTONS = [0, 1, 2, 3, 4, 5, 8, 9, 10, 11, 12, 13, 14, 15];
/** The two copies of a stick have their own dead zones, so a firm push on one need only be a lean on the other. */
const [PUSH, LEAN] = [0.6, 0.2];

/** A copy that has matched several presses is forgiven a few that it does not. */
const MOST_CREDIT = 3;

export type SeenPad = PadReading & Pick<Gamepad, 'index' | 'id' | 'mapping'>;

interface Trial<Pad> {
  /** The number of the pad that this one copies, its own number once it has acted alone, or none until it acts. */
  original?: number;
  /** How many presses it must make alone to count as a pad of its own. */
  credit: number;
  signals: string[];
  /** A press that no other pad has shown yet. */
  unmatched?: { pad: Pad; signals: string[]; at: number };
}

const isStandard = (pad: SeenPad): boolean => pad.mapping === 'standard';

function signalsOf(pad: SeenPad, threshold: number): string[] {
  const down = pad.buttons.flatMap(({ pressed }, i) => (pressed ? [i] : []));
  if (!isStandard(pad)) return down.map(String);
  const pushed = pad.axes.slice(0, 2).flatMap((value, i) => (Math.abs(value) > threshold ? [`${i}${value > 0}`] : []));
  // For a Nintendo pad, one copy may swap A with B, and X with Y.
  const buttons = down.filter((i) => STANDARD_BUTTONS.includes(i)).map((i) => String(i < 4 ? i - (i % 2) : i));
  return [...buttons, ...pushed];
}

/** Whether `other` shows what was just pressed on `pad`. Without a standard mapping, no button's number means anything. */
function echoes(pad: SeenPad, signals: string[], other: SeenPad): boolean {
  if (!isStandard(pad)) return other.buttons.some(({ pressed }) => pressed);
  return isStandard(other) && signals.every((signal) => signalsOf(other, LEAN).includes(signal));
}

/**
 * Steam Input and its kin show one pad twice, under two names, while two real pads can share a name. So a copy is known
 * by what it does: its first press is one that another pad is showing. It is left out until it does something alone.
 */
export class TwinFilter<Pad extends SeenPad> {
  private trials = new Map<number, Trial<Pad>>();

  /** Call it once a frame, with readings that will not change. Returns the pads that count. */
  filter(pads: Pad[], now: number): Pad[] {
    const isHere = (index: number): boolean => pads.some((pad) => pad.index === index);
    this.trials = new Map(
      [...this.trials].filter(([index, { original = index }]) => isHere(index) && isHere(original)),
    );
    // Of two copies, the one with a standard mapping is kept.
    const ranked = pads.toSorted((a, b) => Number(isStandard(b)) - Number(isStandard(a)));
    return ranked.flatMap((pad) => this.judge(pad, pads, now) ?? []).sort((a, b) => a.index - b.index);
  }

  private judge(pad: Pad, pads: Pad[], now: number): Pad | undefined {
    const trial = this.trials.get(pad.index) ?? { credit: 0, signals: [] };
    this.trials.set(pad.index, trial);
    if (trial.original === pad.index) return pad;
    const signals = signalsOf(pad, PUSH);
    const fresh = signals.filter((signal) => !trial.signals.includes(signal));
    trial.signals = signals;
    if (fresh.length > 0) trial.unmatched ??= { pad, signals: fresh, at: now };
    const press = trial.unmatched;
    if (!press) return trial.original === undefined ? pad : undefined;

    const original = pads.find(
      (other) => this.trials.get(other.index)?.original === other.index && echoes(pad, press.signals, other),
    );
    if (original) {
      Object.assign(trial, {
        original: original.index,
        credit: Math.min(MOST_CREDIT, trial.credit + 1),
        unmatched: undefined,
      });
      return undefined;
    }
    if (trial.credit > 1) {
      if (signals.length === 0) Object.assign(trial, { credit: trial.credit - 1, unmatched: undefined });
      return undefined;
    }
    // A copy can run ahead of its original, so the press of a likely one waits for it.
    const isSuspect = trial.original !== undefined || (!isStandard(pad) && pads.some(isStandard));
    if (isSuspect && signals.length > 0 && now - press.at < LAG_MS) return undefined;
    trial.original = pad.index;
    return press.pad;
  }
}
