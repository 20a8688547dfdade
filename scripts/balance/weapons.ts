import { builtIn, CAMPAIGN } from '../../src/content/built-in.js';
import { each, lead, mean, where } from './figures.js';
import type { Flight } from './flight.js';
import { boldIf, markdownTable, type Part, type Target, thousands } from './part.js';

const WEAPONS = Object.keys(builtIn.library.weapons);
/** A win is a lead over every other weapon of this many standard errors. */
const CLEAR_LEAD = 2;

/** `merit` is larger for a better flight. */
const MEASURES = [
  { name: 'score, thousands', merit: ({ score }: Flight) => score, show: thousands },
  { name: 'seconds', merit: ({ seconds }: Flight) => -seconds, show: (merit: number) => (-merit).toFixed(1) },
];

/** One stage, by one measure. */
interface Contest {
  stage: string;
  measure: string;
  cells: string[];
  first: string;
  last: string;
  /** Of the first over its nearest rival, in standard errors. */
  margin: number;
}

export const weapons: Part = async (fly) => {
  const trial = { difficulty: 'normal', pilot: 'expert', invulnerable: true } as const;
  const flights = await fly(
    CAMPAIGN.flatMap((stage) => WEAPONS.map((weapon) => ({ ...trial, stage, weapon }))),
    12,
  );
  const contests = each(flights, 'stage').flatMap((stage) =>
    MEASURES.map((measure) => contestOf(stage, measure, where(flights, { stage }))),
  );
  const rows = contests.map(({ stage, measure, cells, margin }) => [stage, measure, ...cells, margin.toFixed(1)]);
  return {
    tables: { Weapons: markdownTable(['Stage', 'Mean', ...WEAPONS, 'Lead'], rows) },
    targets: () => [
      ['every weapon clears every stage', flights.every(({ cleared }) => cleared)],
      ...WEAPONS.flatMap((weapon) => weaponTargets(weapon, contests)),
    ],
  };
};

function contestOf(stage: string, { name, merit, show }: (typeof MEASURES)[number], flights: Flight[]): Contest {
  const entries = WEAPONS.map((weapon) => ({ weapon, merits: where(flights, { weapon }).map(merit) }));
  const [first, ...rivals] = entries.toSorted((a, b) => mean(b.merits) - mean(a.merits));
  const margin = Math.min(...rivals.map(({ merits }) => lead(first.merits, merits)));
  const cells = entries.map((entry) => boldIf(entry === first && margin >= CLEAR_LEAD, show(mean(entry.merits))));
  return { stage, measure: name, cells, first: first.weapon, last: rivals[rivals.length - 1].weapon, margin };
}

function weaponTargets(weapon: string, contests: Contest[]): Target[] {
  const led = contests.filter(({ first }) => first === weapon);
  const byMeasure = MEASURES.map(({ name }) => contests.filter(({ measure }) => measure === name));
  return [
    [`${weapon} wins a stage`, led.some(({ margin }) => margin >= CLEAR_LEAD)],
    [
      `${weapon} leads no more than half of the stages, by either measure`,
      byMeasure.every((all) => all.filter(({ first }) => first === weapon).length <= all.length / 2),
    ],
    [
      `${weapon} is not always last, by either measure`,
      byMeasure.every((all) => all.some(({ last }) => last !== weapon)),
    ],
  ];
}
