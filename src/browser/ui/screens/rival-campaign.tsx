import type { VNode } from 'preact';
import type { Campaign } from '../../../game/campaign.js';
import { IMPORTED } from '../../app/imports.js';
import type { ScreenOf } from '../../app/screens.js';
import { campaignSummary, grouped } from '../../app/wording.js';
import { useApp } from '../context.js';
import { Menu } from '../menu.js';
import { Button } from '../widgets.js';

const describe = (campaign: Campaign): string => `${campaignSummary(campaign)} · ${grouped(campaign.xp)} XP to spend`;

/** After an import, asks which of two campaigns to go on with. Until then the player's own stays. */
export function RivalCampaign({ imported }: ScreenOf<'rival-campaign'>): VNode {
  const app = useApp();
  const { campaign } = app.profile;
  const replace = (): void => {
    app.updateProfile((profile) => ({ ...profile, campaign: imported }));
    app.back();
  };
  return (
    <Menu title="Which campaign?" kicker="Profile imported" back={null}>
      <p>{IMPORTED} It also has a campaign under way, and only one can be kept.</p>
      <Button label="Keep mine" detail={campaign && describe(campaign)} primary isBack onPress={() => app.back()} />
      <Button label="Use the imported one" detail={describe(imported)} onPress={() => app.withShownCampaign(replace)} />
    </Menu>
  );
}
