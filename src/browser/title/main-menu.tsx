import type { ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { FileOpener } from '../files/file-opener.js';
import type { Update } from '../page/updates.js';
import type { Launcher } from '../run/launcher.js';
import type { Resumer } from '../run/resumer.js';
import { usePictures, useScreens } from '../ui/contexts.js';
import { Prompts } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { creditsScreen } from '../ui/screens/credits.js';
import { useMenuFocus } from '../ui/use-menu-focus.js';
import { Button } from '../ui/widgets.js';
import { continueScreen } from './continue.js';
import { dailyScreen } from './daily.js';
import { endlessScreen } from './endless.js';
import { campaignScreen } from './new-campaign.js';
import { practiceScreen } from './practice.js';
import { replaysScreen } from './replays.js';
import { useResumables } from './resumables.js';
import { scoresScreen } from './scores.js';

interface Props {
  launcher: Launcher;
  resumer: Resumer;
  files: FileOpener;
  update: ReadonlySignal<Update>;
  openOptions(): void;
}

export const titleScreen = (props: Props): Screen => ({
  name: 'title',
  Content: () => <MainMenu {...props} />,
  back: null,
  isHome: true,
});

function MainMenu({ launcher, resumer, files, update, openOptions }: Props): VNode {
  const screens = useScreens();
  const pictures = usePictures();
  const waiting = useResumables(launcher, resumer);
  const menu = useMenuFocus();
  return (
    <section ref={menu} class="menu title" aria-label="Main menu">
      <h1>
        <img src={pictures.address('logo.svg')} alt="Starwake" />
      </h1>
      <nav class="scrolls">
        <Button label="Play" onPress={() => screens.open(campaignScreen(launcher, resumer))} />
        <Button
          label="Continue"
          value={waiting[0]?.label}
          onPress={waiting.length === 1 ? waiting[0].resume : () => screens.open(continueScreen(launcher, resumer))}
        />
        <Button label="Endless" onPress={() => screens.open(endlessScreen(launcher))} />
        <Button label="Daily" onPress={() => screens.open(dailyScreen(launcher))} />
        <Button label="Practice" onPress={() => screens.open(practiceScreen(launcher, files))} />
        <Button label="Replays" onPress={() => screens.open(replaysScreen(files))} />
        <Button label="Scores" onPress={() => screens.open(scoresScreen(files))} />
        <Button label="Options" onPress={openOptions} />
        <Button label="Credits" onPress={() => screens.open(creditsScreen())} />
        {update.value && <Button label="Update" value="New version" onPress={update.value} />}
      </nav>
      <Prompts />
    </section>
  );
}
