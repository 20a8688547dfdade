import { onFileDropped } from '../storage/files.js';
import { PROFILE_KEY } from '../storage/profile-store.js';
import type { App } from './app.js';
import { noteDevice } from './controller.js';
import { Demo } from './demo.js';
import { GRAPHICS_RESET } from './frame-loop.js';
import { isFullscreen } from './fullscreen.js';
import { notePointer } from './guarding.js';
import { openFile } from './imports.js';
import { interrupt, leaveRun } from './runs.js';

const RESIZE_SETTLES_MS = 250;

/** Everything that the browser can do to a game, listened for once. */
export function followPage(app: App): void {
  const lookAway = (): void => {
    app.devices.releaseAll();
    interrupt(app);
  };
  const lookBack = (): void => {
    app.catchUp();
    void app.records.refresh();
  };
  addEventListener('blur', lookAway);
  addEventListener('focus', lookBack);
  addEventListener('pagehide', () => leaveRun(app));
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) lookAway();
    else lookBack();
    app.sound.setHidden(document.hidden);
  });
  // Escape leaves fullscreen without reaching the page, and the player meant it to pause.
  document.addEventListener('fullscreenchange', () => (isFullscreen() ? app.changed() : lookAway()));
  app.view.surface.onChange = () => {
    // A reset can wipe the atlas and the terrain too.
    app.view.invalidate();
    interrupt(app, GRAPHICS_RESET);
    app.changed();
  };

  addEventListener(
    'pointerdown',
    ({ pointerType, target }) => {
      noteDevice(app, pointerType === 'mouse' ? 'mouse' : 'touch');
      if (!(target as Element).closest?.('.pause-button')) notePointer(app);
    },
    true,
  );
  // A touch counts as permission for sound only once it lifts.
  addEventListener('pointerup', () => app.sound.unlock());
  // Firefox would click the focused button a second time.
  addEventListener(
    'keyup',
    (event) => event.code === 'Space' && event.target instanceof HTMLButtonElement && event.preventDefault(),
  );
  addEventListener('storage', ({ key }) => (key === PROFILE_KEY || key === null) && app.catchUp());
  onFileDropped((file) => void openFile(app, file));

  let resizing: number | undefined;
  addEventListener('resize', () => {
    clearTimeout(resizing);
    resizing = window.setTimeout(() => app.session instanceof Demo && app.session.restart(), RESIZE_SETTLES_MS);
  });
}
