import type { VNode } from 'preact';
import { quitToTitle, resume, retry, rewind } from '../../app/runs.js';
import type { ScreenOf } from '../../app/screens.js';
import { useApp } from '../context.js';
import { UseCanvasButton, WAITING_FOR_GRAPHICS } from '../lost-graphics.js';
import { Menu } from '../menu.js';
import { Button, Readable } from '../widgets.js';

export function Paused({ reason }: ScreenOf<'paused'>): VNode {
  const app = useApp();
  const { isLost } = app.view.surface;
  const status = isLost ? WAITING_FOR_GRAPHICS : reason;
  return (
    <Menu title="Paused" kicker={app.session.world.content.stage.name} back={null}>
      {status && <p role="status">{status}</p>}
      <Button label="Resume" isBack sound={isLost ? 'menu-deny' : null} onPress={() => resume(app)} />
      {app.run?.canRewind && <Button label="Rewind five seconds" sound={null} onPress={() => rewind(app)} />}
      <Button label="Restart" onPress={() => retry(app)} />
      <Button label="Options" onPress={() => app.open({ name: 'options' })} />
      <Button label="Quit to title" onPress={() => quitToTitle(app)} />
      <UseCanvasButton />
    </Menu>
  );
}

export function Message({ title, text }: ScreenOf<'message'>): VNode {
  return (
    <Menu title={title}>
      <p class="message" role="alert">
        {text}
      </p>
    </Menu>
  );
}

export function Loading({ share }: ScreenOf<'loading'>): VNode {
  return (
    <Menu title="Finding your place" back={null}>
      <Readable label="Progress">
        <progress value={share} aria-label="Loading" />
      </Readable>
    </Menu>
  );
}
