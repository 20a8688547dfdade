import { onFileDropped } from '../storage/files.js';
import { PROFILE_KEY } from '../storage/profile-store.js';
import type { App } from './app.js';
import { noteDevice } from './controller.js';
import { Demo } from './demo.js';
import { isFullscreen } from './fullscreen.js';
import { openFile } from './imports.js';
import { leaveRun, pause } from './runs.js';
import { Viewer } from './viewer.js';

const RESIZE_SETTLES_MS = 250;

/** Everything that the browser can do to a game, listened for once. */
export function followPage(app: App): void {
  const interrupt = (reason?: string): void => {
    app.devices.releaseAll();
    if (app.session instanceof Viewer) app.session.paused = true;
    pause(app, reason);
  };
  addEventListener('blur', () => interrupt());
  addEventListener('pagehide', () => leaveRun(app));
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) interrupt();
    else void app.records.refresh();
    app.sound.setHidden(document.hidden);
  });
  // Escape leaves fullscreen without reaching the page, and the player meant it to pause.
  document.addEventListener('fullscreenchange', () => (isFullscreen() ? app.changed() : interrupt()));

  const canvas = app.view.renderer.canvas as HTMLCanvasElement;
  for (const lost of ['webglcontextlost', 'contextlost'])
    canvas.addEventListener(lost, () => interrupt('The graphics were reset.'));
  for (const back of ['webglcontextrestored', 'contextrestored'])
    canvas.addEventListener(back, () => app.view.invalidate());

  addEventListener(
    'pointerdown',
    (event) => noteDevice(app, event.pointerType === 'mouse' ? 'keyboard' : 'touch'),
    true,
  );
  // A touch counts as permission for sound only once it lifts.
  addEventListener('pointerup', () => app.sound.unlock());
  // Firefox would click the focused button a second time.
  addEventListener(
    'keyup',
    (event) => event.code === 'Space' && event.target instanceof HTMLButtonElement && event.preventDefault(),
  );
  addEventListener('storage', (event) => {
    if (event.key !== PROFILE_KEY) return;
    app.profiles.refresh();
    app.applyOptions();
  });
  onFileDropped((file) => void openFile(app, file));

  let resizing: number | undefined;
  addEventListener('resize', () => {
    clearTimeout(resizing);
    resizing = window.setTimeout(() => app.session instanceof Demo && app.session.restart(), RESIZE_SETTLES_MS);
  });
}
