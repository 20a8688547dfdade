import type { VNode } from 'preact';
import type { Launcher } from '../run/launcher.js';
import type { Resumer } from '../run/resumer.js';
import { useScreens } from '../ui/contexts.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { Button } from '../ui/widgets.js';
import { campaignScreen } from './new-campaign.js';
import { useResumables } from './resumables.js';

export const continueScreen = (launcher: Launcher, resumer: Resumer): Screen => ({
  name: 'continue',
  Content: () => <Continue launcher={launcher} resumer={resumer} />,
});

function Continue({ launcher, resumer }: { launcher: Launcher; resumer: Resumer }): VNode {
  const screens = useScreens();
  const waiting = useResumables(launcher, resumer);
  const start = waiting.length === 0 && (
    <Button label="Start the campaign" primary onPress={() => screens.replace(campaignScreen(launcher, resumer))} />
  );
  return (
    <Menu title="Continue" actions={start}>
      {waiting.length === 0 && (
        <p>
          There is nothing to continue yet. Runs save themselves as you play, so you can close the tab at any moment.
        </p>
      )}
      {waiting.map(({ label, detail, resume }) => (
        <Button key={label + detail} label={label} detail={detail} onPress={resume} />
      ))}
    </Menu>
  );
}
