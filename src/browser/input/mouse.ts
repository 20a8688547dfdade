import type { Command } from '../../core/commands.js';
import { length, type Point } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import type { Layout } from '../view/layout.js';
import { chase, withinReach } from './chase.js';

/** Bits of `PointerEvent.buttons`. */
const [LEFT, RIGHT] = [1, 2];
/** How far it must move, in CSS pixels, to take the ship: further than a knock on the desk moves it. */
const TAKING_OVER = 24;

/** The ship chases the pointer. The left button fires, and the right is the nova. */
export class Mouse {
  /** Where it is in the window, once it has been seen. */
  place: Point | undefined;
  /** It has the ship. A mouse that only lies there must not drag a keyboard player about. */
  isSteering = false;
  private restedAt: Point | undefined;
  /** The buttons that are down, and those of them that went down over the game rather than on a control. */
  private down = 0;
  private held = 0;
  /** Pressed since the last tick, so that a click shorter than a tick still counts. */
  private tapped = 0;

  constructor(private readonly tookOver: () => void) {
    // A second button, pressed while another is down, comes as a move.
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
      addEventListener(type, (event) => event.pointerType === 'mouse' && this.follow(event));
  }

  get isHeld(): boolean {
    return this.held !== 0;
  }

  /** Leaves the ship alone until it is moved or pressed again. */
  rest(): void {
    this.isSteering = false;
    this.restedAt = this.place;
  }

  /** A button that has been held all through a pause goes on firing. */
  forgetTaps(): void {
    this.tapped = 0;
    if (!this.isHeld) this.rest();
  }

  releaseAll(): void {
    this.held = this.tapped = 0;
    this.rest();
  }

  /** Call it once a tick. */
  command(world: World, ship: number, { field, scale }: Pick<Layout, 'field' | 'scale'>): Command {
    const buttons = this.held | this.tapped;
    this.tapped = 0;
    const place = this.isSteering ? this.place : undefined;
    const target =
      place && withinReach(world, ship, { x: (place.x - field.x) / scale, y: (place.y - field.y) / scale });
    return { ...(target && chase(world, ship, target)), fire: (buttons & LEFT) !== 0, nova: (buttons & RIGHT) !== 0 };
  }

  private follow({ clientX: x, clientY: y, buttons, target }: PointerEvent): void {
    const onControl = (target as Element).closest?.('button, input, .menu, .shade');
    const pressed = onControl ? 0 : buttons & ~this.down & (LEFT | RIGHT);
    this.down = buttons;
    this.held = (this.held | pressed) & buttons;
    this.tapped |= pressed;
    this.place = { x, y };
    this.restedAt ??= this.place;
    if (this.isSteering || (!pressed && length(x - this.restedAt.x, y - this.restedAt.y) < TAKING_OVER)) return;
    this.isSteering = true;
    this.tookOver();
  }
}
