/** Slower than anyone taps fire, and quicker than anyone reads the results. */
export const REST_MS = 800;

/**
 * A menu can open while a player is still tapping fire, which is also the button that chooses in it. A button that was
 * in use in flight counts in such a menu only after it has been left alone for a moment.
 */
export class FireGuard {
  private readonly usedAt = new Map<string, number>();

  constructor(private readonly now: () => number = () => performance.now()) {}

  /** Call it for a button that is pressed or held. Says whether a menu that opened unasked should ignore it. */
  note(button: string, inFlight: boolean): boolean {
    const isGuarded = inFlight || this.guards(button);
    if (isGuarded) this.usedAt.set(button, this.now());
    return isGuarded;
  }

  guards(button: string): boolean {
    return this.now() - (this.usedAt.get(button) ?? -Infinity) < REST_MS;
  }

  get guardsAny(): boolean {
    return [...this.usedAt.keys()].some((button) => this.guards(button));
  }
}
