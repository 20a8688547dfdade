import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import { type Flight, fly, type Job } from './flight.js';

/** A flight makes much short-lived garbage. */
const YOUNG_HEAP_MB = 192;

/** Flies jobs on every core, and each only once. */
export class Pool {
  private readonly flights = new Map<string, Promise<Flight>>();
  private readonly waiting: { job: Job; resolve: (flight: Flight) => void }[] = [];
  private readonly workers: Worker[];
  private readonly idle: Worker[];

  /** `script` calls `work` when it is a worker. */
  constructor(script: URL) {
    const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_HEAP_MB };
    this.workers = Array.from({ length: availableParallelism() }, () => new Worker(script, { resourceLimits }));
    this.idle = [...this.workers];
  }

  fly(job: Job): Promise<Flight> {
    const key = JSON.stringify(job, Object.keys(job).sort());
    const flight = this.flights.get(key) ?? new Promise<Flight>((resolve) => this.waiting.push({ job, resolve }));
    this.flights.set(key, flight);
    this.dispatch();
    return flight;
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private dispatch(): void {
    const [worker, next] = [this.idle.at(-1), this.waiting.at(0)];
    if (!worker || !next) return;
    this.idle.pop();
    this.waiting.shift();
    worker.postMessage(next.job);
    worker.once('message', (flight: Flight) => {
      next.resolve(flight);
      this.idle.push(worker);
      this.dispatch();
    });
  }
}

export function work(): void {
  parentPort?.on('message', (job: Job) => parentPort?.postMessage(fly(job)));
}
