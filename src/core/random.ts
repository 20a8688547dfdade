/** Plain data, so a snapshot holds it. */
export interface RandomState {
  seed: number;
}

/** From 0 up to 1: a Weyl sequence through a 32-bit mixer. */
export function random(state: RandomState): number {
  state.seed = (state.seed + 0x9e3779b9) >>> 0;
  let mixed = Math.imul(state.seed ^ (state.seed >>> 16), 0x21f0aaad);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  return ((mixed ^ (mixed >>> 15)) >>> 0) / 0x1_0000_0000;
}

export function between(state: RandomState, min: number, max: number): number {
  return min + random(state) * (max - min);
}

export function pick<Item>(state: RandomState, items: readonly Item[]): Item {
  return items[Math.floor(random(state) * items.length)];
}
