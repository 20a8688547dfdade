// Flies each pilot through each stage and difficulty, and prints the tables of docs/balance.md.
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { CAMPAIGN, endlessStageId } from '../src/content/built-in.js';
import { InputError, oneOf } from '../src/content/errors.js';
import { DIFFICULTIES, FRONTS } from '../src/content/schema/fields.js';
import { TICKS_PER_SECOND } from '../src/core/state.js';
import { createGame } from '../src/game/create-game.js';
import { PILOTS } from '../src/game/pilots/pilot.js';
import { resultsOf } from '../src/game/results.js';
import { simulate } from '../src/game/simulate.js';
import { type Flight, report } from './balance-report.js';
import { hangarShare, missedTargets } from './balance-targets.js';

type Job = Pick<Flight, 'stage' | 'difficulty' | 'pilot' | 'seed'>;
type Filters = Partial<Record<'stage' | 'difficulty' | 'pilot', string[]>> & { seeds?: string };

const STAGES = [...CAMPAIGN, ...FRONTS.map(endlessStageId)];

function fly(job: Job): Flight {
  const { stage, difficulty, pilot, seed } = job;
  const world = createGame({ stage, difficulty, seed });
  simulate(world, pilot);
  const { outcome, score, ticks, hitsTaken, xp, questsDone } = resultsOf(world);
  const seconds = ticks / TICKS_PER_SECOND;
  return { ...job, cleared: outcome === 'cleared', score, seconds, hits: hitsTaken, xp, questsDone };
}

function flyInWorker(jobs: Job[]): Promise<Flight[]> {
  return new Promise((resolve, reject) =>
    new Worker(new URL(import.meta.url), { workerData: jobs }).on('message', resolve).on('error', reject),
  );
}

function jobsFor(filters: Filters): Job[] {
  const chosen = <Name extends string>(flag: 'stage' | 'difficulty' | 'pilot', valid: readonly Name[], usual = valid) =>
    filters[flag]?.map((name) => oneOf(flag, name, valid)) ?? usual;
  const { seeds = '10' } = filters;
  if (!/^[1-9]\d{0,2}$/.test(seeds)) throw new InputError(`--seeds is a whole number from 1 to 999, not "${seeds}"`);
  return chosen('stage', STAGES).flatMap((stage) =>
    chosen('difficulty', DIFFICULTIES, CAMPAIGN.includes(stage) ? DIFFICULTIES : ['normal']).flatMap((difficulty) =>
      chosen('pilot', PILOTS).flatMap((pilot) =>
        Array.from({ length: Number(seeds) }, (_, i) => ({ stage, difficulty, pilot, seed: i + 1 })),
      ),
    ),
  );
}

async function main(): Promise<void> {
  const many = { type: 'string', multiple: true } as const;
  const { values } = parseArgs({ options: { stage: many, difficulty: many, pilot: many, seeds: { type: 'string' } } });
  const jobs = jobsFor(values);
  const workers = availableParallelism();
  const shares = Array.from({ length: workers }, (_, worker) => jobs.filter((_job, i) => i % workers === worker));
  const flown = await Promise.all(shares.map(flyInWorker));
  const flights = jobs.map((_job, i) => flown[i % workers][Math.floor(i / workers)]);
  console.log(report(flights));
  if (Object.keys(values).length > 0) return;
  console.log(
    `\nBy the last stage, expert affords ${Math.round(100 * hangarShare(flights, 'expert'))}% of the hangar.`,
  );
  const missed = missedTargets(flights);
  console.log(missed.length === 0 ? '\nEvery target is met.' : `\nMissed:\n${missed.join('\n')}`);
  process.exitCode = missed.length === 0 ? 0 : 1;
}

if (isMainThread) {
  await main().catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
} else {
  parentPort?.postMessage((workerData as Job[]).map(fly));
}
