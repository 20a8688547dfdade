import type { ComponentChildren, VNode } from 'preact';
import type { Activities } from '../activity/activities.js';
import { provideScreens, usePictures } from './contexts.js';

/** The current activity's HUD and top screen, and then the lines that show over everything. */
export function Root({ activities, children }: { activities: Activities; children: ComponentChildren }): VNode {
  const { screens } = activities.current;
  const { isLoaded } = usePictures();
  const { Hud } = screens.bottom;
  const { Content } = screens.top;
  return provideScreens(screens)(
    <>
      {isLoaded && Hud && <Hud />}
      {Content && <Content />}
      <div class="alerts" role="alert">
        {children}
      </div>
    </>,
  );
}
