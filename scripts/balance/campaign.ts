import { builtIn, CAMPAIGN } from '../../src/content/built-in.js';
import { DIFFICULTIES } from '../../src/content/schema/fields.js';
import { PILOTS } from '../../src/game/pilots/pilot.js';
import { campaignTargets, HALVES, hangarCost, meanHitRate, xpBeforeLastStage } from './campaign-targets.js';
import { bossSeconds, bossShare, clears, each, hitRate, median, medianLength, medianScore, where } from './figures.js';
import type { Flight, Job } from './flight.js';
import { markdownTable, type Part, percent, thousands } from './part.js';

/** A target counts these flights out of ten. */
const isCounted = ({ stage, difficulty, pilot }: Omit<Job, 'seed'>): boolean =>
  difficulty === 'normal' ||
  (pilot === 'novice' && stage === CAMPAIGN[0] && difficulty === 'easy') ||
  (pilot === 'novice' && stage === CAMPAIGN.at(-1) && difficulty === 'hard');

export const campaign: Part = async (fly) => {
  const jobs = CAMPAIGN.flatMap((stage) =>
    DIFFICULTIES.flatMap((difficulty) => PILOTS.map((pilot) => ({ stage, difficulty, pilot }))),
  );
  const flights = (await Promise.all(jobs.map((job) => fly([job], isCounted(job) ? 10 : 5)))).flat();
  const skilled = flights.filter(({ pilot }) => pilot === 'novice' || pilot === 'expert');
  const onNormal = where(skilled, { difficulty: 'normal' });
  return {
    tables: {
      Clears: flightTable(flights, (some) => `${clears(some)}/${some.length}`),
      'Hits a minute': trendTable(skilled),
      Rewards: rewardTable(where(onNormal, { pilot: 'expert', cleared: true })),
      Quests: questTable(onNormal),
    },
    targets: () => campaignTargets(flights),
  };
};

/** A row for each stage and difficulty, and a column for each pilot. */
export function flightTable(flights: Flight[], result: (flights: Flight[]) => string): string {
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
    const groups = [
      ...difficulties.map((difficulty) => where(flown, { difficulty })),
      ...HALVES.map((stages) => flown.filter(({ stage }) => stages.includes(stage))),
    ];
    return [pilot, ...groups.map((group) => (group.length > 0 ? meanHitRate(group).toFixed(2) : ''))];
  });
  return markdownTable(['Pilot', ...difficulties, 'first half', 'second half'], rows);
}

function rewardTable(flights: Flight[]): string {
  const stages = each(flights, 'stage');
  const rows = stages.map((stage) => {
    const flown = where(flights, { stage });
    return [
      stage,
      thousands(medianScore(flown)),
      percent(median(flown.map(bossShare))),
      `${median(flown.map(bossSeconds))}`,
      `${median(flown.map(({ xp }) => xp))}`,
    ];
  });
  const xp = xpBeforeLastStage(flights);
  const hangar = ['before the last', '', '', '', `${xp}: ${percent(xp / hangarCost())} of the hangar`];
  return markdownTable(
    ['Stage', 'Score, thousands', "Boss's share", "Boss's seconds", 'XP'],
    stages.length === CAMPAIGN.length ? [...rows, hangar] : rows,
  );
}

function questTable(flights: Flight[]): string {
  const pilots = each(flights, 'pilot');
  const rows = each(flights, 'stage').flatMap((stage) =>
    builtIn.stages[stage].quests.map(({ type, goal }, quest) => [
      stage,
      `${type} ${goal}`,
      ...pilots.map((pilot) => {
        const flown = where(flights, { stage, pilot });
        const done = flown.filter((flight) => flight.questsDone[quest]).length;
        return `${done}/${flown.length}, ${median(flown.map((flight) => flight.questFigures[quest]))}`;
      }),
    ]),
  );
  return markdownTable(['Stage', 'Quest', ...pilots], rows);
}
