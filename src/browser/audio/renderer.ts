import { type Job, render } from './library.js';
import { runInSlices } from './slices.js';
import type { Stereo } from './synth/signal.js';

export type Renderer = (job: Job) => Promise<Stereo>;

/** Renders one job at a time, in the order asked: in a worker if one runs, and otherwise in slices here. */
export function createRenderer(): Renderer {
  let worker = startWorker();
  let queue: Promise<unknown> = Promise.resolve();
  let settle: (samples: Stereo | null) => void = () => undefined;

  worker?.addEventListener('message', (event: MessageEvent<Stereo>) => settle(event.data));
  worker?.addEventListener('error', (event) => {
    event.preventDefault();
    worker?.terminate();
    worker = null;
    settle(null);
  });

  async function run(job: Job): Promise<Stereo> {
    const samples = await new Promise<Stereo | null>((resolve) => {
      settle = resolve;
      if (worker) worker.postMessage(job);
      else resolve(null);
    });
    return samples ?? runInSlices(render(job));
  }

  return (job) => {
    const result = queue.then(() => run(job));
    queue = Promise.allSettled([result]).then(() => undefined);
    return result;
  };
}

function startWorker(): Worker | null {
  try {
    return new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  } catch {
    return null;
  }
}
