import type { BulletKind } from '../../../content/schema/bullet.js';
import { cos, type Point, sin } from '../../../core/maths.js';
import type { World } from '../../../core/world.js';
import type { Showing } from '../effects.js';
import type { Stamp } from '../particles.js';

/** What it takes to draw one frame of something that lasts. */
export interface Painter extends Showing {
  world: World;
  /** The tick for things that move only for show. Reduced motion stops it. */
  clock: number;
  drawnAt(entity: number): Point;
  /** Under fliers, so that players see what they shoot. `stampOver` draws over them. */
  stamp(sprite: string, stamp: Stamp, frame?: number): void;
  stampOver(sprite: string, stamp: Stamp, frame?: number): void;
  stampShot(kind: BulletKind, stamp: Stamp): void;
}

export function along({ x, y }: Point, degrees: number, distance: number): Point {
  return { x: x + cos(degrees) * distance, y: y + sin(degrees) * distance };
}
