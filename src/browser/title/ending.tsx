import type { VNode } from 'preact';
import type { Campaign } from '../../game/modes/campaign.js';
import { usePictures, useScreens } from '../ui/contexts.js';
import { Icon } from '../ui/icon.js';
import { Menu } from '../ui/menu.js';
import { Placing } from '../ui/placing.js';
import type { Screen } from '../ui/screen-stack.js';
import { creditsScreen } from '../ui/screens/credits.js';
import { Button, Readable } from '../ui/widgets.js';
import { grouped } from '../ui/wording.js';

export const endingScreen = (campaign: Campaign, scoreId: string): Screen => ({
  name: 'ending',
  Content: () => <Ending campaign={campaign} scoreId={scoreId} />,
  back: null,
  music: 'ending',
});

function Ending({ campaign, scoreId }: { campaign: Campaign; scoreId: string }): VNode {
  const screens = useScreens();
  const pictures = usePictures();
  return (
    <Menu
      title="The Long Way Home"
      kicker={`Campaign complete on ${campaign.difficulty}`}
      backButton={false}
      actions={
        <>
          <Button label="Credits" onPress={() => screens.open(creditsScreen())} />
          <Button label="Quit to title" primary onPress={() => screens.close()} />
        </>
      }
    >
      <div class="homecoming" style={{ backgroundImage: `url("${pictures.address('backdrops/dawn/sky.svg')}")` }}>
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
      {campaign.otherScore > 0 && (
        <p>The stages flown in version 1.0 made {grouped(campaign.otherScore)} more, which count in its own tables.</p>
      )}
      <Placing scoreId={scoreId} />
    </Menu>
  );
}
