import { builtIn, CAMPAIGN } from '../../src/content/built-in.js';
import { DIFFICULTIES, type DifficultyName } from '../../src/content/schema/fields.js';
import type { PilotName } from '../../src/game/pilots/pilot.js';
import { between, bossSeconds, clearRate, each, hitRate, mean, median, medianLength, sum, where } from './figures.js';
import type { Flight } from './flight.js';
import { JOURNEYS } from './journeys.js';
import { type Target, targetsOf } from './part.js';

export const HALVES = [CAMPAIGN.slice(0, CAMPAIGN.length / 2), CAMPAIGN.slice(CAMPAIGN.length / 2)];

const rises = (values: number[]): boolean => values.every((value, i) => i === 0 || value > values[i - 1]);

export const hangarCost = (): number => sum(Object.values(builtIn.library.upgrades).flatMap(({ costs }) => costs));

export function xpBeforeLastStage(flights: Flight[]): number {
  const clears = where(flights, { pilot: 'expert', difficulty: 'normal', cleared: true });
  return sum(CAMPAIGN.slice(0, -1).map((stage) => median(where(clears, { stage }).map(({ xp }) => xp))));
}

/** Each stage and difficulty weighs the same, however many seeds it had. */
export function meanHitRate(flights: Flight[]): number {
  return mean(
    each(flights, 'stage').flatMap((stage) =>
      each(flights, 'difficulty').map((difficulty) => hitRate(where(flights, { stage, difficulty }))),
    ),
  );
}

export function campaignTargets(flights: Flight[]): Target[] {
  return [
    ...CAMPAIGN.flatMap((stage) => targetsOf(stage, stageTargets(stage, where(flights, { stage })))),
    ...curveTargets(flights),
  ];
}

function stageTargets(stage: string, flights: Flight[]): Target[] {
  const cleared = (pilot: PilotName, difficulty: DifficultyName): number =>
    clearRate(where(flights, { pilot, difficulty }));
  const onNormal = where(flights, { difficulty: 'normal' });
  const expert = where(onNormal, { pilot: 'expert', cleared: true });
  const [shortest, longest] = stage in JOURNEYS ? [180, 300] : [150, 240];
  return [
    ['idle and sitter never clear it on normal', cleared('idle', 'normal') + cleared('sitter', 'normal') === 0],
    ['expert clears it 7 times in 10 on normal', cleared('expert', 'normal') >= 0.7],
    ['expert clears it once on brutal', cleared('expert', 'brutal') > 0],
    [`lasts ${shortest} to ${longest} s for expert on normal`, between(medianLength(expert), shortest, longest)],
    ['its boss lasts 35 s', median(expert.map(bossSeconds)) >= 35],
    ...builtIn.stages[stage].quests.map((_, quest): Target => {
      const isDone = (flight: Flight): boolean => flight.questsDone[quest];
      return [
        `quest ${quest + 1} is done on normal, but not always by novice`,
        onNormal.some(isDone) && !where(onNormal, { pilot: 'novice' }).every(isDone),
      ];
    }),
  ];
}

function curveTargets(flights: Flight[]): Target[] {
  const novice = (stage: string | undefined, difficulty: DifficultyName): number =>
    clearRate(where(flights, { pilot: 'novice', stage, difficulty }));
  return [
    ['novice clears the last stage at most once in 10 on hard', novice(CAMPAIGN.at(-1), 'hard') <= 0.1],
    ...(['novice', 'expert'] as const).flatMap((pilot): Target[] => {
      const flown = where(flights, { pilot });
      const byDifficulty = DIFFICULTIES.map((difficulty) => where(flown, { difficulty }));
      const byHalf = HALVES.map((stages) => flown.filter(({ stage }) => stages.includes(stage)));
      return [
        [`${pilot} is hit more as difficulty rises`, rises(byDifficulty.map(meanHitRate))],
        [`${pilot} is hit more in the second half`, rises(byHalf.map(meanHitRate))],
      ];
    }),
    [
      'expert affords 60 to 70% of the hangar by the last stage',
      between(xpBeforeLastStage(flights) / hangarCost(), 0.6, 0.7),
    ],
  ];
}
