import type { Work } from './synth/signal.js';

const SLICE_MS = 4;

/** Runs work on this thread, and rests between slices so that frames can be drawn. */
export async function runInSlices<T>(work: Work<T>, restMilliseconds = 0): Promise<T> {
  let deadline = performance.now() + SLICE_MS;
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    await new Promise((resolve) => setTimeout(resolve, restMilliseconds));
    deadline = performance.now() + SLICE_MS;
  }
}

export function runAtOnce<T>(work: Work<T>): T {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
  }
}
