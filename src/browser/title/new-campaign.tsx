import type { VNode } from 'preact';
import { CAMPAIGN } from '../../content/built-in.js';
import type { Launcher } from '../run/launcher.js';
import type { Resumer } from '../run/resumer.js';
import { useCatalogue, useProfiles } from '../ui/contexts.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { Button } from '../ui/widgets.js';
import { Briefing } from './briefing.js';
import { DifficultyChoice, Outfit } from './preflight.js';
import { useResumables } from './resumables.js';

export const campaignScreen = (launcher: Launcher, resumer: Resumer): Screen => ({
  name: 'campaign',
  Content: () => <NewCampaign launcher={launcher} resumer={resumer} />,
});

function NewCampaign({ launcher, resumer }: { launcher: Launcher; resumer: Resumer }): VNode {
  const profiles = useProfiles();
  const { stages } = useCatalogue();
  const { campaign } = profiles.profile;
  // Where there is progress to lose, Enter keeps it.
  const progress = useResumables(launcher, resumer).find(({ isCampaign }) => isCampaign);
  return (
    <Menu
      title="Campaign"
      kicker={`Stage 1 of ${CAMPAIGN.length}`}
      actions={
        <>
          {campaign && progress && (
            <Button label={`Go on from stage ${campaign.cleared + 1}`} primary onPress={progress.resume} />
          )}
          {/* Keyed, so that a Launch which another tab turns into Start over does not keep the focus. */}
          <Button
            key={progress ? 'again' : 'first'}
            label={progress ? 'Start over' : 'Launch'}
            primary={!progress}
            onPress={() => profiles.withShownCampaign(() => launcher.launchNewCampaign())}
          />
        </>
      }
    >
      <Briefing stage={stages[CAMPAIGN[0]]} />
      <DifficultyChoice />
      <Outfit />
    </Menu>
  );
}
