import { InputError, quote } from '../content/errors.js';

/** Refuses whichever of a prefab's options is not a finite number: one NaN would spread through the whole world. */
export function requireNumbers(options: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Number.isFinite(value)) throw new InputError(`must be a finite number, not ${quote(value)}`, [name]);
  }
}

export function requireWhole(name: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new InputError(`must be a whole number from ${min} to ${max}, not ${quote(value)}`, [name]);
}

export function requireOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null) {
    throw new InputError(`the options must be an object, not ${quote(options)}`);
  }
}
