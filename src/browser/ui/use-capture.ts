import { useLayoutEffect } from 'preact/hooks';
import type { Capture } from '../input/input-map.js';
import { useDevices } from './contexts.js';

/** Claims all key and pad input while the component shows. The claim is made again whenever `step` changes. */
export function useCapture(claim: () => Capture | undefined, step: unknown): void {
  const devices = useDevices();
  useLayoutEffect(() => {
    devices.capture = claim();
    return () => {
      devices.capture = undefined;
    };
  }, [step]);
}
