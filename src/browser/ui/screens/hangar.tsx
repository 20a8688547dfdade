import type { VNode } from 'preact';
import { UPGRADES, type UpgradeName } from '../../../content/schema/library.js';
import { buy, nextStage, upgradeCost } from '../../../game/campaign.js';
import { suspendedRuns } from '../../app/continuing.js';
import { launchCampaign, quitToTitle } from '../../app/runs.js';
import type { ScreenOf } from '../../app/screens.js';
import { campaignSummary, grouped } from '../../app/wording.js';
import { useApp } from '../context.js';
import { Menu } from '../menu.js';
import { Briefing, Outfit } from '../preflight.js';
import { Button, Icon, Readable } from '../widgets.js';
import { Placing } from './results.js';

const ICONS: Record<UpgradeName, string> = {
  hull: 'pickup-hull',
  power: 'pickup-damage',
  engine: 'pickup-speed',
  reactor: 'pickup-splatter',
  magnet: 'pickup-gem',
};

/** It shows the saved campaign itself, never a copy, since another tab may move that on. */
export function Hangar(): VNode {
  const app = useApp();
  const { library, stages } = app.catalogue;
  const { campaign } = app.profile;
  if (!campaign) {
    return (
      <Menu title="Hangar" back={() => quitToTitle(app)}>
        <p>This campaign was finished in another tab.</p>
      </Menu>
    );
  }
  // Another tab may have begun this stage.
  const underWay = suspendedRuns(app).find(({ isCampaign }) => isCampaign);
  const go = underWay?.resume ?? (() => launchCampaign(app, campaign));
  const purchase = (upgrade: UpgradeName): void => {
    const after = buy(campaign, upgrade, library);
    app.sound.effect(after ? 'purchase' : 'menu-deny');
    if (after) app.updateProfile((profile) => ({ ...profile, campaign: after }));
  };
  return (
    <Menu
      title="Hangar"
      kicker={campaignSummary(campaign)}
      wide
      back={null}
      actions={
        <>
          <Button label={underWay ? 'Resume' : 'Launch'} primary onPress={() => app.withShownCampaign(go)} />
          <Button label="Quit to title" isBack onPress={() => quitToTitle(app)} />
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
          {UPGRADES.map((upgrade) => {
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
                key={upgrade}
                label={title}
                detail={about}
                icon={<Icon sprite={ICONS[upgrade]} size={2} />}
                value={price}
                sound={null}
                onPress={() => app.withShownCampaign(() => purchase(upgrade))}
              />
            );
          })}
        </div>
      </div>
    </Menu>
  );
}

export function Ending({ campaign, scoreId }: ScreenOf<'ending'>): VNode {
  const app = useApp();
  return (
    <Menu
      title="The Long Way Home"
      kicker={`Campaign complete on ${campaign.difficulty}`}
      back={null}
      actions={
        <>
          <Button label="Credits" onPress={() => app.open({ name: 'credits' })} />
          <Button label="Quit to title" primary onPress={() => quitToTitle(app)} />
        </>
      }
    >
      <div
        class="homecoming"
        style={{ backgroundImage: `url("${app.view.pictures.address('backdrops/dawn/sky.svg')}")` }}
      >
        <Icon sprite="ship-kestrel-side" size={5} />
      </div>
      <Readable label="Ending">
        <p>
          The Starheart cracks, and on four fronts the guns go quiet. Drones drift among the wrecks that they were
          stripping. Over Meridian, someone turns the lamps back on.
        </p>
        <p>
          You climb out of the core on the last of your fuel. Behind you, all the way down, your wake is still shining.
        </p>
      </Readable>
      <p class="total">
        <small>Campaign score</small>
        {grouped(campaign.score)}
      </p>
      <Placing scoreId={scoreId} />
    </Menu>
  );
}
