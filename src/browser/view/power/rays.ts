import { hasComponent } from 'bitecs';
import { RADIANS_PER_DEGREE, sin } from '../../../core/maths.js';
import { aimOf, weaponOf } from '../../../systems/player/barrels.js';
import { type Ray, raysOf } from '../../../systems/player/laser.js';
import { isInOverdrive } from '../../../systems/scoring/overdrive.js';
import { frameOf } from './looks.js';
import { along, type Painter } from './painter.js';

const RAY_ART = { length: 64, radius: 8 };
const COIL_ART = { length: 96, radius: 13 };
/** Pixels a tick that pulses and coils run along a ray at. */
const FLOW = 17;
const PULSE_GAP = 190;
/** A ray shows from this far ahead of its barrel, which leaves the ship plain. */
const MUZZLE = 56;
const OPACITY = 0.75;
const CALM_OPACITY = 0.22;
const PULSE_MARGIN = 30;

/** Draws a held weapon's rays. Focus gathers them into one great beam. */
export function drawRays(painter: Painter, ship: number): void {
  const { world, hasGpu } = painter;
  const { Lasing, Position, Player } = world.components;
  if (!hasComponent(world, ship, Lasing)) return;
  const at = painter.drawnAt(ship);
  const { width, height } = world.content.stage.field;
  const rays = raysOf(world, ship).map((ray) => ({
    ...ray,
    x: ray.x + at.x - Position.x[ship],
    y: ray.y + at.y - Position.y[ship],
    length: Math.min(ray.length, Math.max(width, height) + PULSE_MARGIN),
  }));
  const [focus, level, aim] = [Player.focus[ship], Player.level[ship], aimOf(world, ship)];
  const middle = rays[rays.length >> 1];
  const great = { ...middle, ...at, angle: aim, radius: middle.radius * (1 + rays.length * 0.5 * focus) };
  if (focus < 1) for (const [i, ray] of rays.entries()) drawRay(painter, ship, ray, 1 - focus, i * 0.37);
  if (focus > 0) drawRay(painter, ship, great, focus, 0);
  if (focus > 0 && (hasGpu || level > 1) && !painter.reducedFlashing) drawCoil(painter, great, focus * OPACITY);
  for (const ray of focus < 1 ? rays : [great]) drawFlares(painter, ray);
}

function drawRay(painter: Painter, ship: number, ray: Ray, alpha: number, phase: number): void {
  const { world, clock } = painter;
  const { angle, length, radius } = ray;
  const rotation = angle * RADIANS_PER_DEGREE;
  const shown = Math.max(0, length - MUZZLE);
  const body = { ...along(ray, angle, length - shown / 2), rotation, alpha, scaleX: shown / RAY_ART.length };
  const isHot = isInOverdrive(world, ship);
  const scaleY = (radius / RAY_ART.radius) * (isHot && painter.hasGpu ? 1.25 : 1);
  if (painter.hasGpu) painter.stamp('fx-ray', { ...body, scaleY: scaleY * 2.2, alpha: alpha * 0.12 });
  painter.stamp('fx-ray', { ...body, scaleY, alpha: alpha * (painter.reducedFlashing ? CALM_OPACITY : OPACITY) });
  if (painter.reducedFlashing) return;
  const kind = world.content.bullets[weaponOf(world, ship).bullet];
  const scale = Math.sqrt(radius / kind.radius);
  const margin = PULSE_MARGIN * scale;
  const gap = painter.hasGpu ? PULSE_GAP : 2 * PULSE_GAP;
  for (let far = margin + ((clock * FLOW + phase * gap) % gap); far < length - margin; far += gap) {
    const pulse = { ...along(ray, angle, far), rotation, scale, alpha };
    if (painter.hasGpu || !isHot) painter.stampShot(kind, pulse);
    if (isHot) painter.stamp('fx-heat', { ...pulse, scale: scale * (painter.hasGpu ? 1.6 : 1) });
  }
}

/** The first and last turns are squeezed to fit between the ray's ends. */
function drawCoil(painter: Painter, ray: Ray, alpha: number): void {
  const turn = COIL_ART.length * 1.5;
  const look = { rotation: ray.angle * RADIANS_PER_DEGREE, scaleY: (ray.radius * 1.05) / COIL_ART.radius, alpha };
  for (let start = ((painter.clock * FLOW) / 2) % turn; start - turn < ray.length; start += turn) {
    const [from, to] = [Math.max(MUZZLE, start - turn), Math.min(start, ray.length)];
    const scaleX = (to - from) / COIL_ART.length;
    if (scaleX > 0) painter.stamp('fx-ray-coil', { ...along(ray, ray.angle, (from + to) / 2), ...look, scaleX });
  }
}

/** At its source, on all that it burns, and at its end. */
function drawFlares(painter: Painter, ray: Ray): void {
  const { angle, radius } = ray;
  drawFlare(painter, 'fx-muzzles', { ...ray, ...along(ray, angle, MUZZLE) }, 0.35 + radius / 19);
  // The end of a ray that nothing stops is out of view.
  for (const distance of [...ray.burns.map((burn) => burn.distance + radius / 2), ray.length])
    drawFlare(painter, 'fx-hits', { ...ray, ...along(ray, angle, distance) }, 0.7 + radius / 16);
}

/** It swells and shrinks, but stays lit: a flash for each of a ray's hits would strobe. */
function drawFlare(painter: Painter, sprite: string, { x, y, angle }: Ray, size: number): void {
  const swell = painter.reducedFlashing ? 0 : sin(painter.clock * 47 + x);
  const rotation = (angle + swell * 9) * RADIANS_PER_DEGREE;
  painter.stampOver(sprite, { x, y, rotation, scale: size * (1 + swell * 0.1), alpha: OPACITY }, frameOf('laser'));
}
