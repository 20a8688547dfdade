// Flies the pilots through the built-in stages, and prints the tables of docs/balance.md and the targets that are missed.
import { parseArgs } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { CAMPAIGN, endlessStageId } from '../src/content/built-in.js';
import { InputError, oneOf } from '../src/content/errors.js';
import { DIFFICULTIES, FRONTS } from '../src/content/schema/fields.js';
import { PILOTS } from '../src/game/pilots/pilot.js';
import { campaign } from './balance/campaign.js';
import { endless } from './balance/endless.js';
import { greed } from './balance/greed.js';
import { writeTables } from './balance/page.js';
import type { Fly, Part } from './balance/part.js';
import { Pool, work } from './balance/pool.js';
import { focus, wingmen } from './balance/power.js';
import { range } from './balance/range.js';
import { weapons } from './balance/weapons.js';

const PARTS: Record<string, Part> = { campaign, endless, greed, weapons, range, wingmen, focus };
const FILTERS = { stage: [...CAMPAIGN, ...FRONTS.map(endlessStageId)], difficulty: DIFFICULTIES, pilot: PILOTS };
/** These print whatever is flown; the others compare set pilots on set difficulties. */
const FILTERED_PARTS = ['campaign', 'endless'];
const FILTER_NAMES = ['stage', 'difficulty', 'pilot'] as const;

type Flags = Partial<Record<keyof typeof FILTERS | 'part', string[]>> & { seeds?: string; write?: boolean };

function readFlags(): Flags {
  const many = { type: 'string', multiple: true } as const;
  const { values } = parseArgs({
    options: {
      part: many,
      stage: many,
      difficulty: many,
      pilot: many,
      seeds: { type: 'string' },
      write: { type: 'boolean' },
    },
  });
  for (const part of values.part ?? []) oneOf('part', part, Object.keys(PARTS));
  for (const flag of FILTER_NAMES) for (const name of values[flag] ?? []) oneOf<string>(flag, name, FILTERS[flag]);
  if (values.seeds !== undefined && !/^[1-9]\d{0,2}$/.test(values.seeds))
    throw new InputError(`--seeds is a whole number from 1 to 999, not "${values.seeds}"`);
  if ((values.difficulty || values.pilot) && values.part?.some((part) => !FILTERED_PARTS.includes(part)))
    throw new InputError(`--difficulty and --pilot are only for the parts ${FILTERED_PARTS.join(' and ')}`);
  if (values.write && (isFiltered(values) || values.seeds))
    throw new InputError('--write takes whole parts, with their own seeds');
  return values;
}

const isFiltered = (flags: Flags): boolean => FILTER_NAMES.some((flag) => flags[flag]);

function flyIn(pool: Pool, flags: Flags): Fly {
  return (jobs, seeds) =>
    Promise.all(
      jobs
        .filter((job) => FILTER_NAMES.every((flag) => flags[flag]?.includes(job[flag]) ?? true))
        .flatMap((job) =>
          Array.from({ length: Number(flags.seeds ?? seeds) }, (_, i) => pool.fly({ ...job, seed: i + 1 })),
        ),
    );
}

async function main(): Promise<void> {
  const flags = readFlags();
  const pool = new Pool(new URL(import.meta.url));
  const missed: string[] = [];
  try {
    for (const part of flags.part ?? (isFiltered(flags) ? FILTERED_PARTS : Object.keys(PARTS))) {
      const { tables, targets } = await PARTS[part](flyIn(pool, flags));
      for (const [title, table] of Object.entries(tables)) if (table) console.log(`${title}, simulated:\n\n${table}\n`);
      if (flags.write) writeTables(tables);
      if (!isFiltered(flags)) missed.push(...targets().flatMap(([target, met]) => (met ? [] : target)));
    }
  } finally {
    await pool.close();
  }
  if (isFiltered(flags)) return;
  console.log(missed.length === 0 ? 'Every target is met.' : `Missed:\n${missed.join('\n')}`);
  process.exitCode = missed.length === 0 ? 0 : 1;
}

if (isMainThread) {
  await main().catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
} else {
  work();
}
