import { type Signal, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ACTIONS, type Action, KEY_SETS, type KeySet } from '../../../game/profile/controls.js';
import { keyBinder, padBinder } from '../../input/binders.js';
import type { Device } from '../../input/devices.js';
import { Choice } from '../choice.js';
import { useDevices, useProfiles, useScreens } from '../contexts.js';
import { Menu } from '../menu.js';
import type { Screen } from '../screen-stack.js';
import { useCapture } from '../use-capture.js';
import { Button } from '../widgets.js';
import { capitalised } from '../wording.js';
import { padSetupScreen } from './pad-setup.js';

const SET_NAMES: Record<KeySet, string> = { solo: 'Keyboard', left: 'Shared, left', right: 'Shared, right' };
const SLOTS = [0, 1];
/** Someone with only a pad must be able to get out of a prompt that waits for a key. */
const PROMPT_MS = 8000;

export function controlsScreen(inUse: Device): Screen {
  const chosen = signal<KeySet | number>(typeof inUse === 'number' ? inUse : 'solo');
  return { name: 'controls', Content: () => <Controls chosen={chosen} /> };
}

function Controls({ chosen }: { chosen: Signal<KeySet | number> }): VNode {
  const screens = useScreens();
  const profiles = useProfiles();
  const { pads, keyNames } = useDevices();
  const pad = pads.connected.find(({ index }) => index === chosen.value);
  const keySet = typeof chosen.value === 'number' ? 'solo' : chosen.value;
  const binder = pad
    ? padBinder(pad, profiles, pads, () => screens.open(padSetupScreen(pad.index)))
    : keyBinder(keySet, profiles, keyNames);

  const [prompt, setPrompt] = useState<{ action: Action; slot: number }>();
  const done = (): void => setPrompt(undefined);
  useCapture(() => prompt && { ...binder.listen(prompt.action, prompt.slot, done), cancel: done }, prompt);
  useEffect(() => {
    const patience = prompt && setTimeout(done, PROMPT_MS);
    return () => clearTimeout(patience);
  }, [prompt]);

  return (
    <Menu title="Controls" actions={<Button label="Reset" onPress={binder.reset} />}>
      <Choice
        label="Device"
        value={pad?.index ?? keySet}
        values={[...KEY_SETS, ...pads.connected.map(({ index }) => index)]}
        show={(each) => (typeof each === 'number' ? `Pad ${each + 1}` : SET_NAMES[each])}
        onChange={(each) => {
          chosen.value = each;
        }}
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
              const label = prompt?.action === action && prompt.slot === slot ? 'Press it now' : (names[slot] ?? '—');
              return (
                <Button
                  key={slot}
                  label={label}
                  verbatim={label === names[slot]}
                  spoken={`${capitalised(action)} ${slot + 1}: ${label}`}
                  onPress={() => setPrompt({ action, slot })}
                />
              );
            })}
          </div>
        );
      })}
    </Menu>
  );
}
