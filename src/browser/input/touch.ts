import type { Command } from '../../core/commands.js';
import { clamp, length, type Point } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { chase, placeInView, withinReach } from './chase.js';

/** In CSS pixels. */
export const STICK_RADIUS = 46;
const STICK_DEAD_ZONE = 0.18;

export interface Finger extends Point {
  id: number;
  origin: Point;
}

/** One finger flies; any other is free for the buttons. */
export class Touch {
  finger: Finger | undefined;
  novaPressed = false;
  /** Dragged since the last tick, in CSS pixels. */
  private dragged: Point = { x: 0, y: 0 };
  /** The point that the ship chases, from the view's corner. */
  private target: Point | undefined;

  constructor() {
    addEventListener('pointerdown', (event) => {
      const onControl = (event.target as Element).closest?.('button, input, .menu');
      if (event.pointerType === 'mouse' || onControl || this.finger) return;
      const place = { x: event.clientX, y: event.clientY };
      this.finger = { id: event.pointerId, ...place, origin: place };
    });
    addEventListener('pointermove', (event) => event.pointerId === this.finger?.id && this.move(this.finger, event));
    addEventListener('pointerup', (event) => {
      if (event.pointerId === this.finger?.id) this.finger = undefined;
    });
    addEventListener('pointercancel', (event) => event.pointerId === this.finger?.id && this.releaseAll());
  }

  releaseAll(): void {
    this.finger = this.target = undefined;
    this.dragged = { x: 0, y: 0 };
    this.novaPressed = false;
  }

  /** Call it once a tick. `scale` is CSS pixels to a field pixel. */
  command(world: World, ship: number, scale: number): Command {
    const direction = world.state.flight === 'thrust' ? this.stick() : this.follow(world, ship, scale);
    const nova = this.novaPressed;
    this.novaPressed = false;
    this.dragged = { x: 0, y: 0 };
    return { ...direction, nova, fire: true };
  }

  private move(finger: Finger, { clientX: x, clientY: y }: PointerEvent): void {
    this.dragged = { x: this.dragged.x + x - finger.x, y: this.dragged.y + y - finger.y };
    // The stick's base follows a finger that goes past its rim, so that turning back is instant.
    const slack = Math.min(1, STICK_RADIUS / length(x - finger.origin.x, y - finger.origin.y));
    this.finger = {
      id: finger.id,
      x,
      y,
      origin: { x: x - (x - finger.origin.x) * slack, y: y - (y - finger.origin.y) * slack },
    };
  }

  private stick(): Point {
    // If gravity comes in mid-drag, the stick starts centred under the finger.
    if (this.finger && this.target) this.finger = { ...this.finger, origin: { x: this.finger.x, y: this.finger.y } };
    this.target = undefined;
    const { finger } = this;
    const push = (axis: 'x' | 'y'): number => {
      const share = finger ? (finger[axis] - finger.origin[axis]) / STICK_RADIUS : 0;
      return Math.abs(share) < STICK_DEAD_ZONE ? 0 : clamp(share * Math.SQRT2, -1, 1);
    };
    return { x: push('x'), y: push('y') };
  }

  private follow(world: World, ship: number, scale: number): Point {
    const here = placeInView(world, ship);
    const from = this.target ?? here;
    const target = withinReach(world, ship, { x: from.x + this.dragged.x / scale, y: from.y + this.dragged.y / scale });
    // Over a map the view moves with the ship, so a point left in it might never be reached.
    const scrolls = world.map !== undefined && !world.state.camera.locked;
    const isOnItsWay = length(target.x - here.x, target.y - here.y) > 1 && !scrolls;
    this.target = this.finger || isOnItsWay ? target : undefined;
    return chase(world, ship, target);
  }
}
