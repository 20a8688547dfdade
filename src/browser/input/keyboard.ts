const SHIFTS = ['ShiftLeft', 'ShiftRight'];

/** Which physical keys are down. It trusts no key-up to arrive. */
export class Keyboard {
  private readonly held = new Set<string>();
  /** Pressed since the last tick, so that a tap shorter than a tick still counts. */
  private readonly tapped = new Set<string>();

  constructor(pressed: (event: KeyboardEvent) => void) {
    addEventListener('keydown', (event) => {
      this.reconcile(event);
      if (event.ctrlKey || event.altKey || event.metaKey) return;
      this.held.add(event.code);
      if (!event.repeat) this.tapped.add(event.code);
      pressed(event);
    });
    addEventListener('keyup', (event) => {
      this.held.delete(event.code);
      this.reconcile(event);
    });
    addEventListener('contextmenu', () => this.releaseAll());
  }

  isDown(codes: readonly string[]): boolean {
    return codes.some((code) => this.held.has(code) || this.tapped.has(code));
  }

  forgetTaps(): void {
    this.tapped.clear();
  }

  releaseAll(): void {
    this.held.clear();
    this.tapped.clear();
  }

  private reconcile(event: KeyboardEvent): void {
    // macOS sends no key-ups while Command is down, and Windows sends one for two Shifts.
    if (event.metaKey || event.key === 'Meta') this.releaseAll();
    if (!event.shiftKey) for (const shift of SHIFTS) this.held.delete(shift);
  }
}
