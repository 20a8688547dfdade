// Flies the expert through each stage with each weapon, and prints the weapon table of docs/balance.md.

import { builtIn, CAMPAIGN, type Catalogue } from '../src/content/built-in.js';
import { TICKS_PER_SECOND } from '../src/core/state.js';
import { createGame } from '../src/game/create-game.js';
import { createPilots } from '../src/game/simulate.js';
import { scoreOf } from '../src/game/status.js';
import { step } from '../src/game/step.js';
import { markdownTable, markedCells, median } from './balance-report.js';

const SEEDS = [1, 2, 3, 4, 5];
const WEAPONS = Object.keys(builtIn.library.weapons);

/** With no weapon named, a weapon pickup levels up the one held, so a flight keeps its weapon throughout. */
const catalogue: Catalogue = structuredClone(builtIn);
for (const pickup of Object.values(catalogue.library.pickups)) delete pickup.weapon;

function fly(stage: string, weapon: string, seed: number): { wavePoints: number; bossSeconds: number } {
  const world = createGame({ stage, seed, invulnerable: true, loadout: { weapon } }, catalogue);
  const [pilot] = createPilots(world, 'expert');
  const { state } = world;
  while (state.outcome === 'playing' && !state.script.bossReached) step(world, [pilot(world)]);
  const [wavePoints, bossTick] = [scoreOf(world), state.tick];
  while (state.outcome === 'playing') step(world, [pilot(world)]);
  return {
    wavePoints,
    bossSeconds: state.outcome === 'cleared' ? (state.tick - bossTick) / TICKS_PER_SECOND : Infinity,
  };
}

const rows = CAMPAIGN.flatMap((stage) => {
  const flights = WEAPONS.map((weapon) => SEEDS.map((seed) => fly(stage, weapon, seed)));
  const medians = (figure: 'wavePoints' | 'bossSeconds'): number[] =>
    flights.map((each) => median(each.map((flight) => flight[figure])));
  return [
    [stage, 'points before the boss', ...markedCells(medians('wavePoints'), Math.max, 0)],
    [stage, 'seconds for the boss', ...markedCells(medians('bossSeconds'), Math.min, 1)],
  ];
});
console.log(markdownTable(['Stage', 'Median', ...WEAPONS], rows));
