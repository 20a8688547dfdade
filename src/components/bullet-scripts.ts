import { floats, ints, type Store } from './store.js';

/** `Script.next` of a script that has run its last step. */
export const SCRIPT_ENDED = -1;

/** One place on every script's stack. A world has as many as its scripts can use. */
export const stackSlot = (Script: Store, index: number) => Script[`stack${index}`] as Float64Array;

export type ScriptComponents = ReturnType<typeof createScriptComponents>;

/** What bullet scripts keep. A world with none is given no room for them: `n` is 0. */
export function createScriptComponents(n: number, stackSize: number) {
  return {
    /** A script in progress, on a bullet, a carrier or a thread. */
    Script: {
      /** Its `next` instruction, the `top` of its stack, and the `frame` on it where its parameters start. */
      ...ints(n, 'next', 'top', 'frame'),
      /** The tick at which it goes on. */
      ...floats(n, 'clock'),
      /** Its last shot, and a bit for each of the two once it is known. */
      ...floats(n, 'lastAngle', 'lastSpeed'),
      ...ints(n, 'remembers'),
      /** A bit for each ramp in progress. A ramp takes a field of `Steering` `To` a value at a `Rate`, by its `End`. */
      ...ints(n, 'ramping'),
      ...floats(n, 'angleTo', 'angleRate', 'angleEnd', 'speedTo', 'speedRate', 'speedEnd'),
      ...floats(n, 'aheadTo', 'aheadRate', 'aheadEnd', 'asideTo', 'asideRate', 'asideEnd'),
      ...(floats(n, ...Array.from({ length: stackSize }, (_, index) => `stack${index}`)) as object),
    },
    /** How scripts fly a body: at a speed along an angle, plus a drift ahead and aside. */
    Steering: floats(n, 'angle', 'speed', 'ahead', 'aside'),
    /** Runs one of the scripts of a volley, for the gun with this spawn order. */
    Thread: ints(n, 'gun'),
    /** A gun whose script has set it moving. It flies by `Steering` until its volley ends. */
    Steered: {},
    /** An enemy that its script has flown off its path or its mount. It glides back, at a `speed` that grows. */
    Astray: floats(n, 'speed'),
    /** An unseen, harmless body that lasts as long as its script. */
    Carrier: {},
  };
}
