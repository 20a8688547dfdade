import { type Signal, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { FLIGHT_ACTIONS, noBindings, type PadInput } from '../../../game/profile/controls.js';
import { withPad } from '../../../game/profile/edits.js';
import { padInputName } from '../../input/names.js';
import { InputCatcher } from '../../input/pad-reading.js';
import type { PadState } from '../../input/pads.js';
import { useDevices, useProfiles, useScreens, useSound } from '../contexts.js';
import { Menu } from '../menu.js';
import type { Screen } from '../screen-stack.js';
import { useCapture } from '../use-capture.js';
import { capitalised } from '../wording.js';

interface Answers {
  inputs: PadInput[];
  /** The last press was of an input that is in use already. */
  taken?: boolean;
}

/** Asks for each action in turn, on a pad whose buttons the browser cannot name. */
export function padSetupScreen(pad: number): Screen {
  const answers = signal<Answers>({ inputs: [] });
  return { name: 'pad-setup', Content: () => <PadSetup pad={pad} answers={answers} /> };
}

function PadSetup({ pad, answers }: { pad: number; answers: Signal<Answers> }): VNode {
  const screens = useScreens();
  const profiles = useProfiles();
  const sound = useSound();
  const { pads } = useDevices();
  const { inputs, taken } = answers.value;
  const gamepad = (): PadState | undefined => pads.at(pad)?.gamepad;

  useCapture(() => {
    const first = gamepad();
    if (!first) return undefined;
    const catcher = new InputCatcher(first, false);
    const poll = (): void => {
      const input = catcher.watch(gamepad() ?? first);
      if (!input) return;
      const isTaken = inputs.some((other) => JSON.stringify(other) === JSON.stringify(input));
      const all = isTaken ? inputs : [...inputs, input];
      sound.effect(isTaken ? 'menu-deny' : 'menu-change');
      if (all.length < FLIGHT_ACTIONS.length) {
        answers.value = { inputs: all, taken: isTaken };
        return;
      }
      const bindings = {
        ...noBindings(),
        ...Object.fromEntries(FLIGHT_ACTIONS.map((action, i) => [action, [all[i]]])),
      };
      profiles.update((profile) => withPad(profile, first.id, bindings));
      screens.close();
    };
    return { poll, cancel: () => screens.back() };
  }, answers.value);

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
