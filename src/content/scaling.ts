import type { Content } from './content.js';
import type { UpgradeName } from './schema/library.js';
import type { Setup } from './schema/setup.js';

// How difficulty, the number of players and hangar upgrades bend the data's figures.

/** What a run is played with. A world is one of these. */
interface Conditions {
  content: Content;
  setup: Setup;
}

export function healthScale({ content, setup }: Conditions): number {
  return content.difficulties[setup.difficulty].health * (1 + content.tuning.healthPerPlayer * (setup.players - 1));
}

export function crowdScale({ content, setup }: Conditions): number {
  return 1 + content.tuning.ratePerPlayer * (setup.players - 1);
}

export function upgradeBonus({ content, setup }: Conditions, upgrade: UpgradeName): number {
  return content.upgrades[upgrade].step * setup.loadout.upgrades[upgrade];
}

/** The health that one hull point is worth. */
export function hullPoint({ content }: Conditions): number {
  return content.stage.shield?.perPoint ?? 1;
}

/** The health of a ship with this many hull points. */
export function hullHealth({ content }: Conditions, hull: number): number {
  const { shield } = content.stage;
  return shield ? Math.max(1, shield.max + (hull - content.tuning.baseHull) * shield.perPoint) : hull;
}
