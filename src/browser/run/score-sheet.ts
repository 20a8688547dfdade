import type { ScoreSource } from '../../core/state.js';
import type { World } from '../../core/world.js';
import type { Results } from '../../game/results.js';
import { grouped } from '../ui/wording.js';

export interface ScoreRow {
  source: ScoreSource | 'carried';
  label: string;
  /** How many of the thing there were. */
  count?: string;
  points: number;
}

const counted = (count: number, thing: string): string => `${grouped(count)} ${thing}${count === 1 ? '' : 's'}`;

/** Rows that add up to the score. A run has none for a rule that it was played without. */
export function scoreRows({ content: { tuning }, setup }: World, results: Results): ScoreRow[] {
  const row = (source: ScoreSource, label: string, count?: string): ScoreRow => ({
    source,
    label,
    count,
    points: results.earned[source],
  });
  const rows: (ScoreRow | false | undefined)[] = [
    setup.score > 0 && { source: 'carried', label: 'Carried in', points: setup.score },
    row('kills', 'Enemies'),
    tuning.stardust && row('stardust', 'Stardust', counted(results.motes, 'mote')),
    row('grazes', 'Grazes', grouped(results.grazes)),
    row('pickups', 'Pickups'),
    tuning.phaseBonus && row('bonuses', 'Phase bonuses', `${results.bonuses} won`),
    row('chain', 'Chain', `best ${grouped(results.bestChain)}`),
    tuning.overdrive && row('overdrive', 'Overdrive', counted(results.novas, 'nova')),
  ];
  return rows.filter((each) => typeof each === 'object');
}

export function hasSecret({ content }: World): boolean {
  return Object.values(content.enemies).some(({ secret }) => secret);
}
