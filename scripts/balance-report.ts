import { CAMPAIGN } from '../src/content/built-in.js';
import { DIFFICULTIES, type DifficultyName } from '../src/content/schema/fields.js';
import type { PilotName } from '../src/game/pilots/pilot.js';

export interface Flight {
  stage: string;
  difficulty: DifficultyName;
  pilot: PilotName;
  seed: number;
  cleared: boolean;
  score: number;
  seconds: number;
  hits: number;
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
const clears = (flights: Flight[]): number => flights.filter((flight) => flight.cleared).length;
const hitRate = (flights: Flight[]): number =>
  (60 * sum(flights.map((f) => f.hits))) / sum(flights.map((f) => f.seconds));

function where(flights: Flight[], wanted: Partial<Flight>): Flight[] {
  return flights.filter((flight) =>
    Object.entries(wanted).every(([key, value]) => flight[key as keyof Flight] === value),
  );
}

/** The length of a clear, or of any flight if none cleared. */
function length(flights: Flight[]): number {
  return median((clears(flights) > 0 ? where(flights, { cleared: true }) : flights).map((flight) => flight.seconds));
}

function cell(flights: Flight[]): string {
  const endless = flights[0].stage.endsWith('endless');
  const result = endless
    ? `${median(flights.map((flight) => flight.score))} points`
    : `${clears(flights)}/${flights.length}`;
  return `${result}, ${hitRate(flights).toFixed(1)}, ${Math.round(length(flights))} s`;
}

export function report(flights: Flight[]): string {
  const each = <Key extends keyof Flight>(key: Key): Flight[Key][] => [
    ...new Set(flights.map((flight) => flight[key])),
  ];
  const pilots = each('pilot');
  const rows = each('stage').flatMap((stage) =>
    each('difficulty').map((difficulty) => [
      stage,
      difficulty,
      ...pilots.map((pilot) => cell(where(flights, { stage, difficulty, pilot }))),
    ]),
  );
  const table = [['Stage', 'Difficulty', ...pilots], Array(pilots.length + 2).fill('---'), ...rows];
  const trends = pilots.map((pilot) => {
    const rates = each('difficulty').map(
      (difficulty) => `${difficulty} ${hitRate(where(flights, { pilot, difficulty })).toFixed(2)}`,
    );
    const halves = halvesOf(where(flights, { pilot })).filter((half) => half.length > 0);
    return `${pilot}: hits a minute ${rates.join(', ')}; by half of the campaign ${halves.map((half) => hitRate(half).toFixed(2)).join(', ')}`;
  });
  return [
    'Each cell: clears, hits a minute, median length.',
    '',
    ...table.map((row) => `| ${row.join(' | ')} |`),
    '',
    ...trends,
  ].join('\n');
}

function halvesOf(flights: Flight[]): Flight[][] {
  const middle = CAMPAIGN.length / 2;
  return [CAMPAIGN.slice(0, middle), CAMPAIGN.slice(middle)].map((stages) =>
    flights.filter((flight) => stages.includes(flight.stage)),
  );
}

export function missedTargets(flights: Flight[]): string[] {
  const cleared = (pilot: PilotName, stage: string, difficulty: DifficultyName): number =>
    clears(where(flights, { pilot, stage, difficulty }));
  const rises = (values: number[]): boolean => values.every((value, i) => i === 0 || value > values[i - 1]);
  const targets: [string, boolean][] = [
    ...CAMPAIGN.flatMap((stage): [string, boolean][] => {
      const seconds = length(where(flights, { stage, pilot: 'expert', difficulty: 'normal' }));
      return [
        [
          `${stage}: idle and sitter never clear it on normal`,
          cleared('idle', stage, 'normal') + cleared('sitter', stage, 'normal') === 0,
        ],
        [`${stage}: expert clears it 7 times in 10 on normal`, cleared('expert', stage, 'normal') >= 7],
        [`${stage}: expert clears it once on brutal`, cleared('expert', stage, 'brutal') >= 1],
        [`${stage}: lasts 150 to 240 s for expert on normal`, seconds >= 150 && seconds <= 240],
      ];
    }),
    ['novice clears the first stage 8 times in 10 on easy', cleared('novice', CAMPAIGN[0], 'easy') >= 8],
    [
      'novice clears the last stage at most once on hard',
      cleared('novice', CAMPAIGN[CAMPAIGN.length - 1], 'hard') <= 1,
    ],
    ...(['novice', 'expert'] as const).flatMap((pilot): [string, boolean][] => [
      [
        `${pilot} is hit more as difficulty rises`,
        rises(DIFFICULTIES.map((difficulty) => hitRate(where(flights, { pilot, difficulty })))),
      ],
      [`${pilot} is hit more in the second half`, rises(halvesOf(where(flights, { pilot })).map(hitRate))],
    ]),
  ];
  return targets.filter(([, met]) => !met).map(([target]) => target);
}
