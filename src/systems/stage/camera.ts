import { clamp } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { flyingPlayers } from '../player/ships.js';

const EASING = 0.09;

/** Scrolls, or follows the players' midpoint over the map, keeping every one of them in view. */
export function cameraSystem(world: World): void {
  const { camera, scroll } = world.state;
  camera.previousX = camera.x;
  camera.previousY = camera.y;
  camera.x += scroll?.x ?? 0;
  camera.y += scroll?.y ?? 0;
  followPlayers(world, EASING);
}

/** Moves the camera a share of the way to the players: 1 puts it there. */
export function followPlayers(world: World, share: number): void {
  const { map } = world;
  const { camera } = world.state;
  const ships = flyingPlayers(world);
  if (!map || camera.locked || ships.length === 0) return;
  const follow = (axis: 'x' | 'y', view: number, extent: number): void => {
    const places = ships.map((ship) => world.components.Position[axis][ship]);
    const [least, most] = [Math.min(...places), Math.max(...places)];
    const eased = camera[axis] + ((least + most - view) / 2 - camera[axis]) * share;
    camera[axis] = clamp(clamp(eased, most + SHIP_HALF - view, least - SHIP_HALF), 0, extent - view);
  };
  follow('x', world.content.stage.field.width, map.width);
  follow('y', world.content.stage.field.height, map.height);
  // A cut, which the view must not interpolate.
  if (share === 1) [camera.previousX, camera.previousY] = [camera.x, camera.y];
}
