import type { UpgradeName } from '../content/schema/library.js';
import type { World } from './world.js';

// How difficulty, pressure, the number of players and hangar upgrades bend the data's figures.

export function healthScale({ difficulty, content, setup }: World): number {
  return difficulty.health * (1 + content.tuning.healthPerPlayer * (setup.players - 1));
}

export function crowdScale({ content, setup }: World): number {
  return 1 + content.tuning.ratePerPlayer * (setup.players - 1);
}

export function speedScale({ content, state }: World): number {
  const { faster, fastest } = content.stage.pressure;
  return Math.min(fastest, 1 + faster * state.pressure);
}

const FIERCEST = 4;

export function fireRate({ difficulty, content, state }: World): number {
  return difficulty.rate * Math.min(FIERCEST, 1 + content.stage.pressure.fiercer * state.pressure);
}

export function upgradeBonus({ content, setup }: World, upgrade: UpgradeName): number {
  return content.upgrades[upgrade].step * setup.loadout.upgrades[upgrade];
}

/** The health that one hull point is worth. */
export function hullPoint({ content }: World): number {
  return content.stage.shield?.perPoint ?? 1;
}

/** The health of a ship with this many hull points. */
export function hullHealth({ content }: World, hull: number): number {
  const { shield } = content.stage;
  return shield ? Math.max(1, shield.max + (hull - content.tuning.baseHull) * shield.perPoint) : hull;
}

export function chainMultiplier({ content }: World, chain: number): number {
  return Math.min(content.tuning.maxMultiplier, 1 + Math.floor(chain / content.tuning.chainPerStep));
}
