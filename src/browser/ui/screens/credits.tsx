import type { VNode } from 'preact';
import { Menu } from '../menu.js';
import type { Screen } from '../screen-stack.js';
import { Readable } from '../widgets.js';
import credits from './credits.json';

export const creditsScreen = (): Screen => ({ name: 'credits', Content: Credits });

function Credits(): VNode {
  return (
    <Menu title="Credits">
      <p>The code, art, music and stages were made for Starwake. It stands on these:</p>
      {credits.map(({ title, use, licence }) => (
        <Readable key={title} label={title}>
          <div class="item fact">
            <span class="label">
              {title}
              <small>{use}</small>
            </span>
            <span class="value">{licence}</span>
          </div>
        </Readable>
      ))}
    </Menu>
  );
}
