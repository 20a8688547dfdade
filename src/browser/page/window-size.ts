import { type ReadonlySignal, signal } from '@preact/signals';

const RESIZE_SETTLES_MS = 250;

export interface Size {
  width: number;
  height: number;
}

/** The window's size, once it has stopped changing. */
export function followWindowSize(): ReadonlySignal<Size> {
  const measure = (): Size => ({ width: innerWidth, height: innerHeight });
  const size = signal(measure());
  let settling: number | undefined;
  addEventListener('resize', () => {
    clearTimeout(settling);
    settling = window.setTimeout(() => {
      size.value = measure();
    }, RESIZE_SETTLES_MS);
  });
  return size;
}
