// Flies each pilot through each stage and difficulty, and prints the table of docs/balance.md.
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { CAMPAIGN } from '../src/content/built-in.js';
import { DIFFICULTIES, type DifficultyName } from '../src/content/schema/fields.js';
import { TICKS_PER_SECOND } from '../src/core/state.js';
import { createGame } from '../src/game/create-game.js';
import { PILOTS, type PilotName } from '../src/game/pilots/pilot.js';
import { simulate } from '../src/game/simulate.js';
import { type Flight, missedTargets, report } from './balance-report.js';

type Job = Pick<Flight, 'stage' | 'difficulty' | 'pilot' | 'seed'>;

function fly(job: Job): Flight {
  const { stage, difficulty, pilot, seed } = job;
  const { result, ticks, hits } = simulate(createGame({ stage, difficulty, seed }), pilot);
  return {
    ...job,
    cleared: result.outcome === 'cleared',
    score: result.score,
    seconds: ticks / TICKS_PER_SECOND,
    hits: hits.length,
  };
}

function flyInWorker(jobs: Job[]): Promise<Flight[]> {
  return new Promise((resolve, reject) =>
    new Worker(new URL(import.meta.url), { workerData: jobs }).on('message', resolve).on('error', reject),
  );
}

async function main(): Promise<void> {
  const many = { type: 'string', multiple: true } as const;
  const { values } = parseArgs({ options: { stage: many, difficulty: many, pilot: many, seeds: { type: 'string' } } });
  const seeds = Array.from({ length: Number(values.seeds ?? 10) }, (_, i) => i + 1);
  const jobs = (values.stage ?? CAMPAIGN).flatMap((stage) =>
    ((values.difficulty ?? DIFFICULTIES) as DifficultyName[]).flatMap((difficulty) =>
      ((values.pilot ?? PILOTS) as PilotName[]).flatMap((pilot) =>
        seeds.map((seed) => ({ stage, difficulty, pilot, seed })),
      ),
    ),
  );
  const workers = availableParallelism();
  const shares = Array.from({ length: workers }, (_, worker) => jobs.filter((_job, i) => i % workers === worker));
  const flights = (await Promise.all(shares.map(flyInWorker))).flat();
  console.log(report(flights));
  if (Object.keys(values).length > 0) return;
  const missed = missedTargets(flights);
  console.log(missed.length === 0 ? '\nEvery target is met.' : `\nMissed:\n${missed.join('\n')}`);
  process.exitCode = missed.length === 0 ? 0 : 1;
}

if (isMainThread) await main();
else parentPort?.postMessage((workerData as Job[]).map(fly));
