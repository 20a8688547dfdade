import type { TimelineRow } from '../../src/game/timeline.js';
import { between, bossShare, clearRate, each, mean, median, medianLength, medianScore, where } from './figures.js';
import type { Flight } from './flight.js';
import { JOURNEYS } from './journeys.js';
import { type Fly, markdownTable, type Part, percent, type Target, thousands } from './part.js';
import { type Stall, WAITS } from './stall.js';

type Check = [figure: string, value: string, target: string, met: boolean];

const isNearEmpty = ({ enemies, shots }: TimelineRow): boolean => enemies <= 1 && shots <= 3;

/** On each journey: that the brave play scores, and that the screen is seldom empty. */
export const greed: Part = async (fly) => {
  const flights = (await Promise.all(Object.keys(JOURNEYS).map((stage) => flyJourney(fly, stage)))).flat();
  const checks = each(flights, 'stage').flatMap((stage) =>
    checksOf(stage, where(flights, { stage, triesStalling: undefined })).map((check) => ({ stage, check })),
  );
  const phases = phasesOf(where(flights, { triesStalling: true }));
  return {
    tables: {
      Greed: markdownTable(
        ['Stage', 'Figure', 'Simulated', 'Target'],
        checks.map(({ stage, check: [figure, value, target] }) => [stage, figure, value, target]),
      ),
      Stalling: markdownTable(
        ['Stage', 'Difficulty', 'Phase', ...WAITS.map((wait) => `${wait} s`)],
        phases.map(({ names, points }) => [...names, ...points.map(thousands)]),
      ),
    },
    targets: () => [
      ...checks.map(({ stage, check: [figure, , target, met] }): Target => [`${stage}: ${figure}: ${target}`, met]),
      ...phases.map(
        ({ names, points: [prompt, ...stalled] }): Target => [
          `${names.join(', ')}: stalling loses points`,
          stalled.every((points) => points < prompt),
        ],
      ),
    ],
  };
};

async function flyJourney(fly: Fly, stage: string): Promise<Flight[]> {
  const expert = { stage, difficulty: 'normal', pilot: 'expert' } as const;
  const novice = { ...expert, pilot: 'novice' } as const;
  const milker = { ...expert, invulnerable: true, triesStalling: true };
  const flights = await Promise.all([
    fly([milker, { ...milker, difficulty: 'brutal' }], 3),
    fly([expert, { ...expert, habit: 'hoards' }, novice, { ...novice, difficulty: 'easy' }], 10),
    fly([{ ...expert, difficulty: 'brutal' }], 5),
  ]);
  return flights.flat();
}

function checksOf(stage: string, flights: Flight[]): Check[] {
  const expert = where(flights, { pilot: 'expert', difficulty: 'normal', habit: undefined });
  const beforeBoss = (figure: (rows: TimelineRow[]) => number): number =>
    median(expert.map((flight) => figure(flight.beforeBoss)));
  const gain = medianScore(expert) / medianScore(where(flights, { habit: 'hoards' }));
  const share = median(expert.map(bossShare));
  const length = medianLength(expert);
  const enemies = beforeBoss((rows) => median(rows.map((row) => row.enemies)));
  const shots = beforeBoss((rows) => median(rows.map((row) => row.shots)));
  const empty = beforeBoss((rows) => rows.filter(isNearEmpty).length / rows.length);
  const brutal = where(flights, { difficulty: 'brutal' });
  const peak = median(brutal.map(({ atBoss }) => Math.max(0, ...atBoss.map((row) => row.shots))));
  return [
    ['score with the nova spent, to hoarded', gain.toFixed(2), 'at least 1.3', gain >= 1.3],
    ["the boss's share of the score", percent(share), '20 to 45%', between(share, 0.2, 0.45)],
    ['seconds', length.toFixed(0), '180 to 300', between(length, 180, 300)],
    ['enemies in the median second before the boss', `${enemies}`, 'at least 5', enemies >= 5],
    ['shots in the median second before the boss', `${shots}`, 'at least 12', shots >= 12],
    ['near-empty seconds before the boss', percent(empty), 'at most 10%', empty <= 0.1],
    ['most shots at the boss, on brutal', `${peak}`, 'over 500', peak > 500],
    ...(['easy', 'normal'] as const).map((difficulty): Check => {
      const rate = clearRate(where(flights, { pilot: 'novice', difficulty }));
      const least = JOURNEYS[stage].noviceClears[difficulty];
      return [`clears by novice, on ${difficulty}`, percent(rate), `at least ${percent(least)}`, rate >= least];
    }),
  ];
}

/** The mean points of each phase, for each wait. */
function phasesOf(flights: Flight[]): { names: string[]; points: number[] }[] {
  return each(flights, 'stage').flatMap((stage) =>
    each(flights, 'difficulty').flatMap((difficulty) => {
      const stalls = where(flights, { stage, difficulty }).flatMap((flight): Stall[] => flight.stalls);
      return each(stalls, 'phase').map((phase) => ({
        names: [stage, difficulty, phase],
        points: WAITS.map((wait) =>
          mean(stalls.filter((stall) => stall.phase === phase && stall.wait === wait).map(({ points }) => points)),
        ),
      }));
    }),
  );
}
