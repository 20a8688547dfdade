/** What `history.state` holds on the entry that the page opened with, and on the one that is put after it. */
const [OPENING, GUARD] = ['starwake-opening', 'starwake-guard'];

/** Catches the browser's Back, by button, swipe, mouse or key, with one spare entry in the history. */
export class HistoryBack {
  private isReturning = false;
  private isRefused = false;

  /** Unless it `staysInGame`, Back leaves the page as usual. */
  constructor(staysInGame: () => boolean, stepBack: () => void) {
    addEventListener('popstate', ({ state }) => {
      this.isReturning = false;
      if (state !== OPENING) return;
      if (!staysInGame()) {
        history.back();
        return;
      }
      this.isReturning = true;
      stepBack();
      // Chrome would skip an entry that is pushed again with no press in between, but not one that is returned to.
      history.forward();
    });
  }

  /** Call it whenever Back would have something to do. */
  arm(): void {
    if (this.isReturning || this.isRefused || history.state === GUARD) return;
    try {
      history.replaceState(OPENING, '');
      history.pushState(GUARD, '');
    } catch {
      // Some sandboxed frames have no history of their own.
      this.isRefused = true;
    }
  }
}
