import { InputError, quote } from '../content/errors.js';
import type { World } from '../core/world.js';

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

/** Looser than `requireNumbers`, for where a value such as "7" or 0.5 has always counted as a number. */
export function requireNumeric(name: string, value: unknown): void {
  const converts = typeof value !== 'bigint' && typeof value !== 'symbol';
  if (!converts || !Number.isFinite(Number(value))) requireNumbers({ [name]: value });
}

export function requireWorld(world: World): void {
  if (world?.components && world.state) return;
  throw new InputError(`must be a world from createGame or createWorld, not ${quote(world)}`, ['world']);
}
