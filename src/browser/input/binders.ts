import { ACTIONS, type Action, DEFAULT_KEYS, type KeySet, noBindings } from '../../game/profile/controls.js';
import { withKeys, withPad, withSlot } from '../../game/profile/edits.js';
import type { ProfileStore } from '../storage/profile-store.js';
import { capitalised } from '../ui/wording.js';
import type { Capture } from './input-map.js';
import { type KeyNames, padInputName } from './names.js';
import { InputCatcher } from './pad-reading.js';
import type { PadState, Pads } from './pads.js';

/** One device's bindings, as the Controls screen needs them. */
export interface Binder {
  names(action: Action): string[];
  /** Every binding in force at the same time as these, for finding conflicts. */
  rivals: { label: string; action: Action; own: boolean; names: string[] }[];
  /** Takes the next input into a slot, then calls `done`. */
  listen(action: Action, slot: number, done: () => void): Omit<Capture, 'cancel'>;
  reset(): void;
}

export function keyBinder(set: KeySet, profiles: ProfileStore, keyNames: KeyNames): Binder {
  const namesIn = (of: KeySet, action: Action): string[] =>
    profiles.profile.keys[of][action].map((code) => keyNames.of(code));
  const together: KeySet[] = set === 'solo' ? [set] : ['left', 'right'];
  return {
    names: (action) => namesIn(set, action),
    rivals: together.flatMap((of) =>
      ACTIONS.map((action) => ({
        action,
        own: of === set,
        names: namesIn(of, action),
        label: capitalised(action) + (of === set ? '' : ` (${of} player)`),
      })),
    ),
    listen: (action, slot, done) => ({
      key: (code) => {
        profiles.update((profile) =>
          withKeys(profile, set, { [action]: withSlot(profile.keys[set][action], slot, code) }),
        );
        done();
      },
    }),
    reset: () => profiles.update((profile) => withKeys(profile, set, DEFAULT_KEYS[set])),
  };
}

/** A pad with no standard mapping has no defaults, so resetting it is to `setUp` again. */
export function padBinder(gamepad: PadState, profiles: ProfileStore, pads: Pads, setUp: () => void): Binder {
  const isStandard = gamepad.mapping === 'standard';
  const bindings = pads.bindingsOf(gamepad) ?? noBindings();
  const names = (action: Action): string[] => bindings[action].map((input) => padInputName(input, isStandard));
  const current = (): PadState => pads.at(gamepad.index)?.gamepad ?? gamepad;
  return {
    names,
    rivals: ACTIONS.map((action) => ({ action, own: true, names: names(action), label: capitalised(action) })),
    listen: (action, slot, done) => {
      const catcher = new InputCatcher(current(), isStandard);
      return {
        poll: () => {
          const input = catcher.watch(current());
          if (!input) return;
          const changed = { ...bindings, [action]: withSlot(bindings[action], slot, input) };
          profiles.update((profile) => withPad(profile, gamepad.id, changed));
          done();
        },
      };
    },
    reset: () => (isStandard ? profiles.update((profile) => withPad(profile, gamepad.id)) : setUp()),
  };
}
