import { overlaps } from '../../content/tile-map.js';
import { clamp, length, type Point } from '../../core/maths.js';
import { inView } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { applyCommand, topSpeed } from '../../systems/player/handling.js';
import type { Chart } from './chart.js';
import { BERTH } from './clearance.js';
import { Tile } from './sight.js';

/** A pilot looks at every this-many ticks of a flight. */
export const SAMPLE = 2;
/** It counts on a gate that it sees flashing to stay open for this many ticks. */
const FLASH_TICKS = 12;
const BOTH_AXES = ['x', 'y'] as const;

/** The terrain that a pilot knows of, and how far the view scrolls over it in a tick. */
export interface Ground {
  chart: Chart | undefined;
  drift: Point;
}

export interface ImaginedFlight {
  /** Where the ship would be at each sample, as if the view stood still. */
  path: Point[];
  /** The first ticks at which terrain would hurt it, and would all but do so; or Infinity. */
  crash: number;
  closeShave: number;
}

/** The stick position that flies a ship to a point and stops it there. */
export function seek(world: World, ship: number, from: Point, velocity: Point, to: Point): Point {
  const { flight, gravity } = world.state;
  const speed = topSpeed(world, ship);
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (flight === 'thrust') {
    const climb = clamp(dy / 10, -speed, speed) - velocity.y - gravity;
    return { x: clamp(dx / (speed * 8), -1, 1), y: clamp(climb / world.content.tuning.thrust, -1, 1) };
  }
  const scale = Math.max(speed, flight === 'rail' ? Math.abs(dx) : length(dx, dy));
  return { x: dx / scale, y: clamp(dy / scale, -1, 1) };
}

/** Imagines flying to a point of the view, and staying there. */
export function imagine(world: World, ship: number, to: Point, ticks: number, ground: Ground): ImaginedFlight {
  const { Position, Velocity } = world.components;
  const { camera, flight, gravity } = world.state;
  const { field } = world.content.stage;
  const { chart, drift } = ground;
  const place = { x: Position.x[ship], y: Position.y[ship] };
  const velocity = { x: Velocity.x[ship], y: Velocity.y[ship] };
  const imagined: ImaginedFlight = { path: [], crash: Infinity, closeShave: Infinity };
  for (let tick = 1; tick <= ticks; tick++) {
    applyCommand(world, ship, velocity, place, seek(world, ship, place, velocity, to));
    if (flight === 'thrust') velocity.y += gravity;
    if (chart) {
      const onMap = { x: place.x + drift.x * (tick - 1), y: place.y + drift.y * (tick - 1) };
      let isHurt = false;
      for (const axis of BOTH_AXES) {
        const from = onMap[axis];
        onMap[axis] += velocity[axis] + drift[axis];
        if (!overlaps(chart.solids, onMap.x, onMap.y, SHIP_HALF)) continue;
        isHurt ||= chart.touches(Tile.hazard, onMap, SHIP_HALF);
        // It stops against the wall, which carries it back through the view, and perhaps out of it.
        onMap[axis] = from;
        velocity[axis] = 0;
        place[axis] -= drift[axis];
        isHurt ||= drift[axis] !== 0 && !inView(world, place.x, place.y, SHIP_HALF);
      }
      isHurt ||= tick > FLASH_TICKS && chart.touches(Tile.flashingGate, onMap, SHIP_HALF);
      if (isHurt) imagined.crash = Math.min(imagined.crash, tick);
      if (tick > SAMPLE && chart.touches(Tile.hazard, onMap, SHIP_HALF + BERTH))
        imagined.closeShave = Math.min(imagined.closeShave, tick);
    }
    place.x = clamp(place.x + velocity.x, camera.x + SHIP_HALF, camera.x + field.width - SHIP_HALF);
    place.y = clamp(place.y + velocity.y, camera.y + SHIP_HALF, camera.y + field.height - SHIP_HALF);
    if (tick % SAMPLE === 0) imagined.path.push({ ...place });
  }
  return imagined;
}

export function canCrash({ chart, drift }: Ground): boolean {
  return chart !== undefined && (chart.hasHazards || drift.x !== 0 || drift.y !== 0);
}
