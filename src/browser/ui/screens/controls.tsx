import type { VNode } from 'preact';
import {
  ACTIONS,
  type Action,
  DEFAULT_KEYS,
  KEY_SETS,
  type KeySet,
  noBindings,
} from '../../../game/profile/controls.js';
import type { App } from '../../app/app.js';
import { capitalised } from '../../app/wording.js';
import { padInputName } from '../../input/names.js';
import { InputCatcher } from '../../input/pad-reading.js';
import type { Pad, PadState } from '../../input/pads.js';
import { useApp, useScreenState } from '../context.js';
import { Menu } from '../menu.js';
import { Button, Choice } from '../widgets.js';

const SET_NAMES: Record<KeySet, string> = { solo: 'Keyboard', left: 'Shared, left', right: 'Shared, right' };
const SLOTS = [0, 1];
/** Someone with only a pad must be able to get out of a prompt that waits for a key. */
const PROMPT_MS = 8000;

/** One device's bindings, as the screen needs them. */
interface Binder {
  names(action: Action): string[];
  /** Every binding in force at the same time as these, for finding conflicts. */
  rivals: { label: string; action: Action; own: boolean; names: string[] }[];
  /** Takes the next input into a slot, then calls `done`. */
  listen(action: Action, slot: number, done: () => void): Pick<NonNullable<App['capture']>, 'key' | 'poll'>;
  reset(): void;
}

function withSlot<Input>(inputs: Input[], slot: number, input: Input): Input[] {
  const placed = inputs.toSpliced(slot, 1, input);
  return placed.filter((each, i) => placed.findIndex((other) => JSON.stringify(other) === JSON.stringify(each)) === i);
}

function keyBinder(app: App, set: KeySet): Binder {
  const namesIn = (of: KeySet, action: Action): string[] =>
    app.profile.keys[of][action].map((code) => app.devices.keyNames.of(code));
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
        app.updateProfile((profile) => ({
          ...profile,
          keys: {
            ...profile.keys,
            [set]: { ...profile.keys[set], [action]: withSlot(profile.keys[set][action], slot, code) },
          },
        }));
        done();
      },
    }),
    reset: () => app.updateProfile((profile) => ({ ...profile, keys: { ...profile.keys, [set]: DEFAULT_KEYS[set] } })),
  };
}

function padBinder(app: App, { gamepad }: Pad): Binder {
  const isStandard = gamepad.mapping === 'standard';
  const bindings = app.devices.pads.bindingsOf(gamepad) ?? noBindings();
  const names = (action: Action): string[] => bindings[action].map((input) => padInputName(input, isStandard));
  const current = (): PadState => app.devices.pads.at(gamepad.index)?.gamepad ?? gamepad;
  return {
    names,
    rivals: ACTIONS.map((action) => ({ action, own: true, names: names(action), label: capitalised(action) })),
    listen: (action, slot, done) => {
      const catcher = new InputCatcher(current(), isStandard);
      return {
        poll: () => {
          const input = catcher.watch(current());
          if (!input) return;
          app.bindPad(gamepad.id, { ...bindings, [action]: withSlot(bindings[action], slot, input) });
          done();
        },
      };
    },
    reset: () => (isStandard ? app.bindPad(gamepad.id) : app.open({ name: 'pad-setup', pad: gamepad.index })),
  };
}

export function Controls(): VNode {
  const app = useApp();
  const { pads, inUse } = app.devices;
  const [state, set] = useScreenState<{ device: KeySet | number; waiting?: string }>({
    device: typeof inUse === 'number' ? inUse : 'solo',
  });
  const pad = typeof state.device === 'number' ? pads.at(state.device) : undefined;
  const device = typeof state.device === 'number' && !pad ? 'solo' : state.device;
  const binder = pad ? padBinder(app, pad) : keyBinder(app, device as KeySet);
  const waiting = app.capture && state.waiting;

  // The capture is armed before its prompt shows, so that no press can fall between the two.
  const rebind = (action: Action, slot: number): void => {
    const done = (): void => {
      if (app.capture === capture) app.capture = undefined;
      app.changed();
    };
    const capture = { ...binder.listen(action, slot, done), cancel: done };
    app.capture = capture;
    setTimeout(done, PROMPT_MS);
    set({ waiting: `${action}/${slot}` });
  };
  return (
    <Menu title="Controls" actions={<Button label="Reset" onPress={binder.reset} />}>
      <Choice
        label="Device"
        value={device}
        values={[...KEY_SETS, ...pads.all.map(({ gamepad }) => gamepad.index)]}
        show={(each) => (typeof each === 'number' ? `Pad ${each + 1}` : SET_NAMES[each])}
        onChange={(each) => set({ device: each })}
      />
      {ACTIONS.map((action) => {
        const names = binder.names(action);
        const clashes = binder.rivals.filter(
          (rival) => !(rival.own && rival.action === action) && rival.names.some((name) => names.includes(name)),
        );
        return (
          <div class="row binding" key={action}>
            <span class="label">
              {capitalised(action)}
              {clashes.length > 0 && (
                <small class="conflict">Conflicts with {clashes.map(({ label }) => label).join(', ')}</small>
              )}
            </span>
            {SLOTS.map((slot) => {
              const label = waiting === `${action}/${slot}` ? 'Press it now' : (names[slot] ?? '—');
              return (
                <Button
                  key={slot}
                  label={label}
                  verbatim={label === names[slot]}
                  spoken={`${capitalised(action)} ${slot + 1}: ${label}`}
                  onPress={() => rebind(action, slot)}
                />
              );
            })}
          </div>
        );
      })}
    </Menu>
  );
}
