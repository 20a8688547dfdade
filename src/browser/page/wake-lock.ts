/** Keeps the screen on. A pad's buttons do not, and nor does watching a replay. */
export class WakeLock {
  private request: Promise<WakeLockSentinel | undefined> | undefined;

  constructor() {
    // The browser lets go of the lock when the tab hides, so it must be asked for again.
    document.addEventListener('visibilitychange', () => this.keep(false));
  }

  /** Call it once a frame. */
  keep(awake: boolean): void {
    if (awake) {
      // Refused on low battery, and inside some frames.
      this.request ??= navigator.wakeLock?.request('screen').catch(() => undefined);
      return;
    }
    this.request?.then((lock) => lock?.release()).catch(() => undefined);
    this.request = undefined;
  }
}
