import { cos, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { between } from '../../core/random.js';
import type { World } from '../../core/world.js';

/** Tacks from side to side at random moments, and bounces off the edges of the view. */
export function zigzagSystem(world: World): void {
  const { Zigzag, Course, Position, Hitbox } = world.components;
  const { camera, random } = world.state;
  const { width, height } = world.content.stage.field;
  // Course is not asked for: an invader has none, but released replays need it to draw its random numbers.
  for (const enemy of query(world, [Zigzag, Position, Hitbox])) {
    const axis = Zigzag.axis[enemy];
    const [sideX, sideY] = [-sin(axis), cos(axis)];
    const aside =
      (Position.x[enemy] - camera.x - width / 2) * sideX + (Position.y[enemy] - camera.y - height / 2) * sideY;
    const room = (Math.abs(sideX) * width + Math.abs(sideY) * height) / 2 - Hitbox.radius[enemy];
    Zigzag.timer[enemy]--;
    if (Zigzag.timer[enemy] <= 0) {
      Zigzag.timer[enemy] = between(random, 0.5, 1.5) * Zigzag.every[enemy];
      Course.hand[enemy] = -Course.hand[enemy];
    }
    if (Math.abs(aside) >= room) Course.hand[enemy] = -Math.sign(aside);
    Course.angle[enemy] = axis + Zigzag.angle[enemy] * Course.hand[enemy];
  }
}
