import { type Job, render } from './library.js';
import { runAtOnce } from './slices.js';

self.addEventListener('message', (event: MessageEvent<Job>) => {
  const samples = runAtOnce(render(event.data));
  self.postMessage(samples, { transfer: [samples.left.buffer, samples.right.buffer] });
});
