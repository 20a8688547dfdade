import type { VNode } from 'preact';
import type { Campaign } from '../../game/modes/campaign.js';
import { useProfiles, useScreens } from '../ui/contexts.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { BackButton, Button } from '../ui/widgets.js';
import { campaignSummary, grouped } from '../ui/wording.js';

export const IMPORTED = 'Its settings are in use. Its scores, unlocks, replays and stages have joined your own.';

const describe = (campaign: Campaign): string => `${campaignSummary(campaign)} · ${grouped(campaign.xp)} XP to spend`;

/** After an import, asks which of two campaigns to go on with. Until then the player's own stays. */
export const rivalCampaignScreen = (imported: Campaign): Screen => ({
  name: 'rival-campaign',
  Content: () => <RivalCampaign imported={imported} />,
});

function RivalCampaign({ imported }: { imported: Campaign }): VNode {
  const screens = useScreens();
  const profiles = useProfiles();
  const { campaign } = profiles.profile;
  const replace = (): void => {
    profiles.update((profile) => ({ ...profile, campaign: imported }));
    screens.close();
  };
  return (
    <Menu title="Which campaign?" kicker="Profile imported" backButton={false}>
      <p>{IMPORTED} It also has a campaign under way, and only one can be kept.</p>
      <BackButton label="Keep mine" detail={campaign && describe(campaign)} primary />
      <Button
        label="Use the imported one"
        detail={describe(imported)}
        onPress={() => profiles.withShownCampaign(replace)}
      />
    </Menu>
  );
}
