import { builtIn, CAMPAIGN } from '../../src/content/built-in.js';
import { bossSeconds, each, hitRate, mean, pointsBeforeBoss, where } from './figures.js';
import type { Flight } from './flight.js';
import { markdownTable, type Part, type Target, thousands } from './part.js';

const SHIPS = Object.keys(builtIn.library.ships);
const TRIAL = { stage: CAMPAIGN[0], difficulty: 'normal', invulnerable: true } as const;

const meanBossSeconds = (flights: Flight[]): number => mean(flights.map(bossSeconds));
const meanPointsBeforeBoss = (flights: Flight[]): number => mean(flights.map(pointsBeforeBoss));

/** Each ship with its wingmen and without: what they add to its fire, and what they spare a pilot who is often hit. */
export const wingmen: Part = async (fly) => {
  const jobs = SHIPS.flatMap((ship) => [false, true].map((alone) => ({ ...TRIAL, ship, alone })));
  const [expert, novice] = await Promise.all([
    fly(
      jobs.map((job) => ({ ...job, pilot: 'expert' })),
      3,
    ),
    fly(
      jobs.map((job) => ({ ...job, pilot: 'novice' })),
      8,
    ),
  ]);
  const figures = each([...expert, ...novice], 'ship').map((ship) => ({
    ship: `${ship}`,
    seconds: [true, false].map((alone) => meanBossSeconds(where(expert, { ship, alone }))),
    hits: [true, false].map((alone) => hitRate(where(novice, { ship, alone }))),
  }));
  const rows = figures.map(({ ship, seconds, hits }) => [
    ship,
    ...seconds.map((value) => value.toFixed(0)),
    ...hits.map((value) => value.toFixed(2)),
  ]);
  const heading = ['Ship', "Boss's seconds, alone", 'with wingmen', 'Hits a minute, alone', 'with wingmen'];
  return {
    tables: { Wingmen: markdownTable(heading, rows) },
    targets: () =>
      figures.flatMap(({ ship, seconds, hits }): Target[] => [
        [
          `${ship}'s wingmen take a tenth off the boss's time, or a fifth off the hits`,
          seconds[1] <= 0.9 * seconds[0] || hits[1] <= 0.8 * hits[0],
        ],
        [`${ship}'s wingmen leave a third of the hits`, hits[1] >= hits[0] / 3],
      ]),
  };
};

/** The same pilot with focus held down, held up, and used as it likes. */
export const focus: Part = async (fly) => {
  const habits = ['never focuses', 'always focuses', undefined] as const;
  const flights = await fly(
    habits.map((habit) => ({ ...TRIAL, pilot: 'expert', habit })),
    4,
  );
  const [wide, narrow] = habits.map((habit) => where(flights, { habit }));
  const rows = each(flights, 'habit').map((habit) => {
    const flown = where(flights, { habit });
    return [
      habit ?? 'focuses on large targets',
      thousands(meanPointsBeforeBoss(flown)),
      meanBossSeconds(flown).toFixed(0),
    ];
  });
  return {
    tables: { Focus: markdownTable(['Pilot', 'Score before the boss, thousands', "Boss's seconds"], rows) },
    targets: () => [
      ['wide fire scores more before the boss', meanPointsBeforeBoss(wide) > meanPointsBeforeBoss(narrow)],
      ['focus takes a tenth off the boss', meanBossSeconds(narrow) <= 0.9 * meanBossSeconds(wide)],
    ],
  };
};
