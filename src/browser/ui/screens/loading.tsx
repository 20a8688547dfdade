import type { ReadonlySignal } from '@preact/signals';
import { Menu } from '../menu.js';
import type { Screen } from '../screen-stack.js';
import { Readable } from '../widgets.js';

export const loadingScreen = (share: ReadonlySignal<number>): Screen => ({
  name: 'loading',
  back: null,
  Content: () => (
    <Menu title="Finding your place" backButton={false}>
      <Readable label="Progress">
        <progress value={share.value} aria-label="Loading" />
      </Readable>
    </Menu>
  ),
});
