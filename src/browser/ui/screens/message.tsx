import { Menu } from '../menu.js';
import type { Screen } from '../screen-stack.js';

export const messageScreen = (title: string, text: string): Screen => ({
  name: 'message',
  Content: () => (
    <Menu title={title}>
      <p class="message" role="alert">
        {text}
      </p>
    </Menu>
  ),
});
