/** Slower than anyone taps fire, and quicker than anyone reads the results. */
const REST_MS = 800;

/** The actions whose buttons are tapped in flight, and also choose and go back in menus. */
export const TRIGGERS = ['fire', 'nova'] as const;
/** The mouse's buttons and all fingers count as this one button. */
export const POINTER = 'pointer';

/**
 * A menu can open while a player is still tapping fire, which is also the button that chooses in it. A button that was
 * in use in flight counts in such a menu only after it has been left alone for a moment.
 */
export class FireGuard {
  private readonly usedAt = new Map<string, number>();

  constructor(
    private readonly isFlying: () => boolean,
    private readonly now: () => number = () => performance.now(),
  ) {}

  /** Call it for a trigger that is pressed or held. */
  note(button: string): void {
    if (this.isFlying() || this.guards(button)) this.usedAt.set(button, this.now());
  }

  /** Whether a menu that opened unasked should ignore this button. */
  guards(button: string): boolean {
    return this.now() - (this.usedAt.get(button) ?? -Infinity) < REST_MS;
  }

  get guardsAny(): boolean {
    return [...this.usedAt.keys()].some((button) => this.guards(button));
  }
}
