import type { App } from './app.js';

export function isFullscreen(): boolean {
  return Boolean(document.fullscreenElement);
}

/** Browsers refuse this inside some frames, on some phones, and for a press on a pad. */
export function toggleFullscreen(app: App): void {
  const attempt = async (): Promise<void> =>
    isFullscreen() ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  attempt().catch(() => {
    const text = 'This browser did not allow fullscreen. Some need a key, click or tap for it.';
    if (app.screen.name === 'playing') app.announcer.say('Fullscreen is not available');
    else app.open({ name: 'message', title: 'Fullscreen', text });
  });
}
