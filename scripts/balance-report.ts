import { builtIn, CAMPAIGN } from '../src/content/built-in.js';
import type { DifficultyName } from '../src/content/schema/fields.js';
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
  xp: number;
  questsDone: boolean[];
}

export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
export const clears = (flights: Flight[]): number => flights.filter((flight) => flight.cleared).length;
export const medianScore = (flights: Flight[]): number => median(flights.map((flight) => flight.score));
export const inCampaign = (flight: Flight): boolean => CAMPAIGN.includes(flight.stage);
export const hitRate = (flights: Flight[]): number =>
  (60 * sum(flights.map((flight) => flight.hits))) / sum(flights.map((flight) => flight.seconds));

export function where(flights: Flight[], wanted: Partial<Flight>): Flight[] {
  return flights.filter((flight) =>
    Object.entries(wanted).every(([key, value]) => flight[key as keyof Flight] === value),
  );
}

export function each<Key extends keyof Flight>(flights: Flight[], key: Key): Flight[Key][] {
  return [...new Set(flights.map((flight) => flight[key]))];
}

/** The length of a clear, or of any flight if none cleared. */
export function medianLength(flights: Flight[]): number {
  return median((clears(flights) > 0 ? where(flights, { cleared: true }) : flights).map((flight) => flight.seconds));
}

export function halvesOf(flights: Flight[]): Flight[][] {
  const middle = CAMPAIGN.length / 2;
  return [CAMPAIGN.slice(0, middle), CAMPAIGN.slice(middle)].map((stages) =>
    flights.filter((flight) => stages.includes(flight.stage)),
  );
}

export function markdownTable(heading: string[], rows: string[][]): string {
  return [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** The figures of one row, with the best in bold. */
export function markedCells(values: number[], best: (...values: number[]) => number, digits: number): string[] {
  return values.map((value) => {
    const text = Number.isFinite(value) ? value.toFixed(digits) : 'fails';
    return value === best(...values) ? `**${text}**` : text;
  });
}

/** A row for each stage and difficulty, and a column for each pilot. */
function flightTable(flights: Flight[], result: (flights: Flight[]) => string): string {
  const pilots = each(flights, 'pilot');
  const cell = (some: Flight[]): string =>
    `${result(some)}, ${hitRate(some).toFixed(1)}, ${Math.round(medianLength(some))} s`;
  const rows = each(flights, 'stage').flatMap((stage) =>
    each(flights, 'difficulty').map((difficulty) => [
      stage,
      difficulty,
      ...pilots.map((pilot) => cell(where(flights, { stage, difficulty, pilot }))),
    ]),
  );
  return markdownTable(['Stage', 'Difficulty', ...pilots], rows);
}

function trendTable(flights: Flight[]): string {
  const difficulties = each(flights, 'difficulty');
  const rows = each(flights, 'pilot').map((pilot) => {
    const flown = where(flights, { pilot });
    const groups = [...difficulties.map((difficulty) => where(flown, { difficulty })), ...halvesOf(flown)];
    return [pilot, ...groups.map((group) => (group.length > 0 ? hitRate(group).toFixed(2) : ''))];
  });
  return markdownTable(['Pilot', ...difficulties, 'first half', 'second half'], rows);
}

function questTable(flights: Flight[]): string {
  const pilots = each(flights, 'pilot');
  const rows = each(flights, 'stage').flatMap((stage) =>
    builtIn.stages[stage].quests.map(({ type, goal }, quest) => [
      stage,
      `${type} ${goal}`,
      ...pilots.map((pilot) => {
        const flown = where(flights, { stage, pilot });
        return `${flown.filter((flight) => flight.questsDone[quest]).length}/${flown.length}`;
      }),
    ]),
  );
  return markdownTable(['Stage', 'Quest', ...pilots], rows);
}

export function report(flights: Flight[]): string {
  const campaign = flights.filter(inCampaign);
  const skilled = campaign.filter(({ pilot }) => pilot === 'novice' || pilot === 'expert');
  const sections: [string, Flight[], (flights: Flight[]) => string][] = [
    [
      'Campaign, simulated. Each cell: clears, hits a minute, median length.',
      campaign,
      (all) => flightTable(all, (some) => `${clears(some)}/${some.length}`),
    ],
    ['Hits a minute in the campaign.', skilled, trendTable],
    ['Quests done on normal.', where(skilled, { difficulty: 'normal' }), questTable],
    [
      'Endless, simulated. Each cell: median score, hits a minute, median length.',
      flights.filter((flight) => !inCampaign(flight)),
      (all) => flightTable(all, (some) => `${medianScore(some)}`),
    ],
  ];
  return sections.flatMap(([title, some, table]) => (some.length > 0 ? [title, table(some)] : [])).join('\n\n');
}
