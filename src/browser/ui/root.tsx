import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Activities } from '../activity/activities.js';
import type { ArtGate } from '../activity/art-gate.js';
import { provideScreens } from './contexts.js';

/** A shorter wait passes before a word about it could be read. */
const NOTICED_WAIT_MS = 700;

interface Props {
  activities: Activities;
  art: ArtGate;
  children: ComponentChildren;
}

/** The current activity's HUD and top screen, and then the lines that show over everything. */
export function Root({ activities, art, children }: Props): VNode {
  const { screens } = activities.current;
  const isWaiting = art.showsBackdropOnly.value;
  const { Hud } = screens.bottom;
  const { Content } = screens.top;
  useLayoutEffect(
    () => void document.getElementById('field')?.classList.toggle('awaiting-art', isWaiting),
    [isWaiting],
  );
  return provideScreens(screens)(
    <>
      {Hud && (isWaiting ? <Wait /> : <Hud />)}
      {Content && <Content />}
      <div class="alerts" role="alert">
        {children}
      </div>
    </>,
  );
}

function Wait(): VNode | null {
  const [isNoticed, setNoticed] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setNoticed(true), NOTICED_WAIT_MS);
    return () => clearTimeout(timer);
  }, []);
  return isNoticed ? <p class="wait">Loading…</p> : null;
}
