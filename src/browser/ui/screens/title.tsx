import type { VNode } from 'preact';
import { resumables } from '../../app/continuing.js';
import { capitalised } from '../../app/wording.js';
import { useApp } from '../context.js';
import { Menu, Prompts, useMenuFocus } from '../menu.js';
import { Button } from '../widgets.js';

const PAGES = ['endless', 'daily', 'practice', 'replays', 'scores', 'options', 'credits'] as const;

export function Title(): VNode {
  const app = useApp();
  const waiting = resumables(app);
  useMenuFocus();
  return (
    <section class="menu title" aria-label="Main menu">
      <h1>
        <img src={app.view.pictures.address('logo.svg')} alt="Starwake" />
      </h1>
      <nav class="scrolls">
        <Button label="Play" onPress={() => app.open({ name: 'campaign' })} />
        <Button
          label="Continue"
          value={waiting[0]?.label}
          onPress={waiting.length === 1 ? waiting[0].resume : () => app.open({ name: 'continue' })}
        />
        {PAGES.map((name) => (
          <Button key={name} label={capitalised(name)} onPress={() => app.open({ name })} />
        ))}
        {app.applyUpdate && <Button label="Update" value="New version" onPress={app.applyUpdate} />}
      </nav>
      <Prompts />
    </section>
  );
}

export function Continue(): VNode {
  const app = useApp();
  const waiting = resumables(app);
  const start = waiting.length === 0 && (
    <Button label="Start the campaign" primary onPress={() => app.replace({ name: 'campaign' })} />
  );
  return (
    <Menu title="Continue" actions={start}>
      {waiting.length === 0 && (
        <p>
          There is nothing to continue yet. Runs save themselves as you play, so you can close the tab at any moment.
        </p>
      )}
      {waiting.map(({ label, detail, resume }) => (
        <Button key={label + detail} label={label} detail={detail} onPress={resume} />
      ))}
    </Menu>
  );
}
