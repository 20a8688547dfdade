import { builtIn, CAMPAIGN } from '../src/content/built-in.js';
import { DIFFICULTIES, type DifficultyName } from '../src/content/schema/fields.js';
import type { PilotName } from '../src/game/pilots/pilot.js';
import {
  clears,
  each,
  type Flight,
  halvesOf,
  hitRate,
  inCampaign,
  median,
  medianLength,
  medianScore,
  sum,
  where,
} from './balance-report.js';

type Target = [description: string, met: boolean];

const between = (value: number, least: number, most: number): boolean => value >= least && value <= most;
const rises = (values: number[]): boolean => values.every((value, i) => i === 0 || value > values[i - 1]);

/** The share of the whole hangar's cost that a pilot's median XP on normal pays for before the last stage. */
export function hangarShare(flights: Flight[], pilot: PilotName): number {
  const earned = CAMPAIGN.slice(0, -1).map((stage) =>
    median(where(flights, { stage, pilot, difficulty: 'normal', cleared: true }).map((flight) => flight.xp)),
  );
  return sum(earned) / sum(Object.values(builtIn.library.upgrades).flatMap((upgrade) => upgrade.costs));
}

function stageTargets(flights: Flight[]): Target[] {
  const cleared = (pilot: PilotName, difficulty: DifficultyName): number =>
    clears(where(flights, { pilot, difficulty }));
  const expert = where(flights, { pilot: 'expert', difficulty: 'normal' });
  return [
    ['idle and sitter never clear it on normal', cleared('idle', 'normal') + cleared('sitter', 'normal') === 0],
    ['expert clears it 7 times in 10 on normal', cleared('expert', 'normal') >= 7],
    ['expert clears it once on brutal', cleared('expert', 'brutal') >= 1],
    ['lasts 150 to 240 s for expert on normal', between(medianLength(expert), 150, 240)],
    ...flights[0].questsDone.map((_, quest): Target => {
      const done = where(flights, { difficulty: 'normal' }).filter((flight) => flight.questsDone[quest]);
      const byNovice = where(done, { pilot: 'novice' });
      return [
        `quest ${quest + 1} is done on normal, but not always by novice`,
        done.length > 0 && byNovice.length < 10,
      ];
    }),
  ];
}

function endlessTargets(flights: Flight[]): Target[] {
  const [idle, sitter, expert] = (['idle', 'sitter', 'expert'] as const).map((pilot) => where(flights, { pilot }));
  return [
    ['idle always loses within 3 minutes', idle.every((flight) => flight.seconds < 180)],
    ["expert's median score is 3 times sitter's", medianScore(expert) >= 3 * medianScore(sitter)],
    ['expert lasts 4 to 12 minutes', between(medianLength(expert), 240, 720)],
  ];
}

function curveTargets(flights: Flight[]): Target[] {
  const novice = (stage: string, difficulty: DifficultyName): number =>
    clears(where(flights, { pilot: 'novice', stage, difficulty }));
  return [
    ['novice clears the first stage 8 times in 10 on easy', novice(CAMPAIGN[0], 'easy') >= 8],
    ['novice clears the last stage at most once on hard', novice(CAMPAIGN[CAMPAIGN.length - 1], 'hard') <= 1],
    ...(['novice', 'expert'] as const).flatMap((pilot): Target[] => [
      [
        `${pilot} is hit more as difficulty rises`,
        rises(DIFFICULTIES.map((difficulty) => hitRate(where(flights, { pilot, difficulty })))),
      ],
      [`${pilot} is hit more in the second half`, rises(halvesOf(where(flights, { pilot })).map(hitRate))],
    ]),
    ['expert affords 60 to 70% of the hangar by the last stage', between(hangarShare(flights, 'expert'), 0.6, 0.7)],
  ];
}

/** For the whole set of flights, with 10 seeds. */
export function missedTargets(flights: Flight[]): string[] {
  const byStage = each(flights, 'stage').flatMap((stage) => {
    const targets = (CAMPAIGN.includes(stage) ? stageTargets : endlessTargets)(where(flights, { stage }));
    return targets.map(([description, met]): Target => [`${stage}: ${description}`, met]);
  });
  return [...byStage, ...curveTargets(flights.filter(inCampaign))].filter(([, met]) => !met).map(([target]) => target);
}
