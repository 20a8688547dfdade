import type { ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Run } from '../../game/modes/run.js';
import { UseCanvasButton, WAITING_FOR_GRAPHICS } from '../ui/lost-graphics.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { WarningsButton } from '../ui/stage-warnings.js';
import { BackButton, Button } from '../ui/widgets.js';
import type { Surface } from '../view/surface.js';
import type { RunExits } from './exits.js';
import type { RunActions } from './run-input.js';

interface Props {
  run: Run;
  explanation: ReadonlySignal<string | undefined>;
  surface: Surface;
  actions: RunActions;
  exits: RunExits;
}

export const pausedScreen = (props: Props): Screen => ({
  name: 'paused',
  Content: () => <Paused {...props} />,
  back: () => props.actions.resume(),
  hasOwnBackSound: true,
});

function Paused({ run, explanation, surface, actions, exits }: Props): VNode {
  const status = surface.wasLost.value ? WAITING_FOR_GRAPHICS : explanation.value;
  return (
    <Menu title="Paused" kicker={run.world.content.stage.name} backButton={false}>
      {status && <p role="status">{status}</p>}
      <BackButton label="Resume" />
      {run.canRewind && <Button label="Rewind five seconds" sound={null} onPress={() => actions.rewind()} />}
      <Button label="Restart" onPress={() => actions.retry()} />
      <Button label="Options" onPress={exits.openOptions} />
      <WarningsButton />
      <Button label="Quit to title" onPress={() => exits.quit()} />
      <UseCanvasButton surface={surface} />
    </Menu>
  );
}
