import { type Job, render } from './library.js';
import { runAtOnce, runInSlices } from './slices.js';

/** On a machine with two cores, a worker at full speed takes frames from the game. */
const REST_MS = 16;

self.addEventListener('message', async ({ data: job }: MessageEvent<Job>) => {
  const samples =
    job.kind === 'track' && job.canWait ? await runInSlices(render(job), REST_MS) : runAtOnce(render(job));
  self.postMessage(samples, { transfer: [samples.left.buffer, samples.right.buffer] });
});
