import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { FLIGHT_ACTIONS, noBindings, type PadInput } from '../../../game/profile/controls.js';
import type { ScreenOf } from '../../app/screens.js';
import { capitalised } from '../../app/wording.js';
import { padInputName } from '../../input/names.js';
import { InputCatcher } from '../../input/pad-reading.js';
import type { PadState } from '../../input/pads.js';
import { useApp, useScreenState } from '../context.js';
import { Menu } from '../menu.js';

/** Asks for each action in turn, on a pad whose buttons the browser cannot name. */
export function PadSetup({ pad }: ScreenOf<'pad-setup'>): VNode {
  const app = useApp();
  const [{ inputs, taken }, set] = useScreenState<{ inputs: PadInput[]; taken?: boolean }>({ inputs: [] });
  const gamepad = (): PadState | undefined => app.devices.pads.at(pad)?.gamepad;

  useLayoutEffect(() => {
    const first = gamepad();
    if (!first) return;
    const catcher = new InputCatcher(first, false);
    const poll = (): void => {
      const input = catcher.watch(gamepad() ?? first);
      if (!input) return;
      const isTaken = inputs.some((other) => JSON.stringify(other) === JSON.stringify(input));
      const all = isTaken ? [...inputs] : [...inputs, input];
      app.sound.effect(isTaken ? 'menu-deny' : 'menu-change');
      if (all.length < FLIGHT_ACTIONS.length) {
        set({ inputs: all, taken: isTaken });
        return;
      }
      app.bindPad(first.id, {
        ...noBindings(),
        ...Object.fromEntries(FLIGHT_ACTIONS.map((action, i) => [action, [all[i]]])),
      });
      app.back();
    };
    app.capture = { poll, cancel: () => app.back() };
  }, [inputs]);

  return (
    <Menu title="Set up this pad" kicker={gamepad()?.id}>
      <p class="ask" role="status">
        {taken && 'That one is taken. '}Press and release <b>{capitalised(FLIGHT_ACTIONS[inputs.length])}</b>
      </p>
      <dl class="figures">
        {FLIGHT_ACTIONS.map((action, i) => (
          <div key={action}>
            <dt>{capitalised(action)}</dt>
            <dd>{inputs[i] ? padInputName(inputs[i], false) : '—'}</dd>
          </div>
        ))}
      </dl>
    </Menu>
  );
}
