import type { VNode } from 'preact';
import { UPGRADES, type UpgradeName } from '../../content/schema/library.js';
import { buy, type Campaign, nextStage, upgradeCost } from '../../game/modes/campaign.js';
import { isStageOf } from '../../game/modes/continuing.js';
import type { Launcher } from '../run/launcher.js';
import type { Resumer } from '../run/resumer.js';
import { useCatalogue, useProfiles, useRecords, useSound } from '../ui/contexts.js';
import { Icon } from '../ui/icon.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { BackButton, Button } from '../ui/widgets.js';
import { campaignSummary, grouped } from '../ui/wording.js';
import { Briefing } from './briefing.js';
import { Outfit } from './preflight.js';

const ICONS: Record<UpgradeName, string> = {
  hull: 'pickup-hull',
  power: 'pickup-damage',
  engine: 'pickup-speed',
  reactor: 'pickup-power',
  magnet: 'pickup-gem',
};

/** It shows the saved campaign itself, never a copy, since another tab may move that on. */
export const hangarScreen = (launcher: Launcher, resumer: Resumer): Screen => ({
  name: 'hangar',
  Content: () => <Hangar launcher={launcher} resumer={resumer} />,
  music: 'results',
});

function Hangar({ launcher, resumer }: { launcher: Launcher; resumer: Resumer }): VNode {
  const profiles = useProfiles();
  const records = useRecords();
  const { stages } = useCatalogue();
  const { campaign } = profiles.profile;
  if (!campaign) {
    return (
      <Menu title="Hangar">
        <p>This campaign was finished in another tab.</p>
      </Menu>
    );
  }
  // Another tab may have begun this stage.
  const underWay = records.list('run').find((record) => isStageOf(record, campaign));
  const go = (): void => (underWay ? void resumer.resume(underWay) : launcher.launchCampaign(campaign));
  return (
    <Menu
      title="Hangar"
      kicker={campaignSummary(campaign)}
      wide
      backButton={false}
      actions={
        <>
          <Button label={underWay ? 'Resume' : 'Launch'} primary onPress={() => profiles.withShownCampaign(go)} />
          <BackButton label="Quit to title" />
        </>
      }
    >
      <div class="columns">
        <div>
          <Briefing stage={stages[nextStage(campaign).stage]} />
          <Outfit />
        </div>
        <div>
          <h2 class="balance" aria-live="polite">
            {grouped(campaign.xp)} XP <small>to spend</small>
          </h2>
          {UPGRADES.map((upgrade) => (
            <Upgrade key={upgrade} campaign={campaign} upgrade={upgrade} />
          ))}
        </div>
      </div>
    </Menu>
  );
}

function Upgrade({ campaign, upgrade }: { campaign: Campaign; upgrade: UpgradeName }): VNode {
  const profiles = useProfiles();
  const sound = useSound();
  const { library } = useCatalogue();
  const purchase = (): void => {
    const after = buy(campaign, upgrade, library);
    sound.effect(after ? 'purchase' : 'menu-deny');
    if (after) profiles.update((profile) => ({ ...profile, campaign: after }));
  };
  const { title, about, costs } = library.upgrades[upgrade];
  const cost = upgradeCost(campaign, upgrade, library);
  const level = campaign.upgrades[upgrade];
  const price = (
    <span class={cost !== undefined && cost <= campaign.xp ? 'price' : 'price beyond'}>
      {cost === undefined ? 'Full' : `${cost} XP`}
      <span class="pips" role="img" aria-label={`Level ${level} of ${costs.length}`}>
        {costs.map((each, i) => (
          <i key={each} class={i < level ? 'on' : ''} />
        ))}
      </span>
    </span>
  );
  return (
    <Button
      label={title}
      detail={about}
      icon={<Icon sprite={ICONS[upgrade]} size={2} />}
      value={price}
      sound={null}
      onPress={() => profiles.withShownCampaign(purchase)}
    />
  );
}
