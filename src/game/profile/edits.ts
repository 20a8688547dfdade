import type { KeyBindings, KeySet, PadBindings } from './controls.js';
import type { Options, Profile } from './profile.js';
import { otherPartOf } from './scores.js';

// The changes that menus make to a profile.

export function withOptions(profile: Profile, options: Partial<Options>): Profile {
  return { ...profile, options: { ...profile.options, ...options } };
}

export function withKeys(profile: Profile, set: KeySet, bindings: Partial<KeyBindings>): Profile {
  return { ...profile, keys: { ...profile.keys, [set]: { ...profile.keys[set], ...bindings } } };
}

/** Stores a pad's bindings by its name, or with none forgets them. */
export function withPad(profile: Profile, id: string, bindings?: PadBindings): Profile {
  const others = profile.pads.filter((pad) => pad.id !== id);
  return { ...profile, pads: bindings ? [...others, { id, bindings }] : others };
}

/** Signs one score, with any other part of it, and keeps the name for those to come. */
export function withName(profile: Profile, scoreId: string, name: string): Profile {
  const signed = [scoreId, otherPartOf(scoreId)];
  const scores = profile.scores.map((entry) => (signed.includes(entry.id) ? { ...entry, name } : entry));
  return { ...profile, name, scores };
}

/** An action's inputs with one slot changed. An input that would be there twice is there once. */
export function withSlot<Input>(inputs: Input[], slot: number, input: Input): Input[] {
  const placed = inputs.toSpliced(slot, 1, input);
  return placed.filter((each, i) => placed.findIndex((other) => JSON.stringify(other) === JSON.stringify(each)) === i);
}
