import { endlessStageId } from '../../src/content/built-in.js';
import { FRONTS } from '../../src/content/schema/fields.js';
import { PILOTS } from '../../src/game/pilots/pilot.js';
import { flightTable } from './campaign.js';
import { between, medianLength, medianScore, where } from './figures.js';
import type { Flight } from './flight.js';
import { type Part, type Target, targetsOf } from './part.js';

const STAGES = FRONTS.map(endlessStageId);

export const endless: Part = async (fly) => {
  const flights = await fly(
    STAGES.flatMap((stage) => PILOTS.map((pilot) => ({ stage, difficulty: 'normal', pilot }))),
    5,
  );
  return {
    tables: { Endless: flightTable(flights, (some) => `${medianScore(some)}`) },
    targets: () => STAGES.flatMap((stage) => targetsOf(stage, endlessTargets(where(flights, { stage })))),
  };
};

function endlessTargets(flights: Flight[]): Target[] {
  const [idle, sitter, expert] = (['idle', 'sitter', 'expert'] as const).map((pilot) => where(flights, { pilot }));
  return [
    ['idle always loses within 3 minutes', idle.every((flight) => flight.seconds < 180)],
    ["expert's median score is 3 times sitter's", medianScore(expert) >= 3 * medianScore(sitter)],
    ['expert lasts 4 to 12 minutes', between(medianLength(expert), 240, 720)],
  ];
}
