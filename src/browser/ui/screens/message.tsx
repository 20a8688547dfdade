import { Menu } from '../menu.js';
import type { Screen } from '../screen-stack.js';
import { Readable } from '../widgets.js';

/** A text of several lines, such as a file's faults, is a list that keys and pads can scroll. */
export function messageScreen(title: string, text: string): Screen {
  const lines = text.split('\n');
  const list = lines.map((line, i) => (
    <Readable key={line} label={`${i + 1} of ${lines.length}`}>
      <p>{line}</p>
    </Readable>
  ));
  return {
    name: 'message',
    Content: () => (
      <Menu title={title} wide={lines.length > 1}>
        {lines.length > 1 ? (
          <div class="message" role="alert">
            {list}
          </div>
        ) : (
          <p class="message" role="alert">
            {text}
          </p>
        )}
      </Menu>
    ),
  };
}
