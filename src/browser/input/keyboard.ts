import { codesOf } from './key-aliases.js';

const SHIFTS = ['ShiftLeft', 'ShiftRight'];

/** Remote desktops and on-screen keyboards may give a key no position. */
const idOf = ({ code, key }: KeyboardEvent): string => (code && code !== 'Unidentified' ? code : key?.toLowerCase());

/** Which keys are down. It trusts no key-up to arrive. */
export class Keyboard {
  /** `codes` are the keys that the press counts as. */
  onPress: (event: KeyboardEvent, codes: string[]) => void = () => undefined;
  /** The codes that each key that is down counts as. */
  private readonly held = new Map<string, string[]>();
  /** Pressed since the last tick, so that a tap shorter than a tick still counts. */
  private readonly tapped = new Set<string>();

  /** `bound` gives the codes that have an action just now. */
  constructor(bound: () => string[]) {
    addEventListener('keydown', (event) => {
      this.reconcile(event);
      if (event.ctrlKey || event.altKey || event.metaKey) return;
      const codes = codesOf(event, bound());
      this.held.set(idOf(event), codes);
      if (!event.repeat) for (const code of codes) this.tapped.add(code);
      this.onPress(event, codes);
    });
    addEventListener('keyup', (event) => {
      this.held.delete(idOf(event));
      this.reconcile(event);
    });
    addEventListener('contextmenu', (event) => event.defaultPrevented || this.releaseAll());
  }

  isHeld(code: string): boolean {
    for (const codes of this.held.values()) if (codes.includes(code)) return true;
    return false;
  }

  isDown(codes: readonly string[]): boolean {
    return codes.some((code) => this.isHeld(code) || this.tapped.has(code));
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
