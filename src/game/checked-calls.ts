// What the public API checks before it calls the game. Inside the game, the types see to it.

import { InputError, quote } from '../content/errors.js';
import type { Stage } from '../content/schema/stage.js';
import { parseStage } from '../content/stage-file.js';
import { restore, type Snapshot } from '../core/snapshot.js';
import type { World } from '../core/world.js';
import { requireNumeric, requireWorld } from '../prefabs/arguments.js';
import { renderSystem } from '../systems/render.js';
import type { Scene } from '../systems/shared/scene.js';

const SCENE_METHODS = ['art', 'takeSprite', 'releaseSprite', 'batch'] as const;

/** The same function, refusing anything but a world. */
export function onWorld<Rest extends unknown[], Result>(
  call: (world: World, ...rest: Rest) => Result,
): (world: World, ...rest: Rest) => Result {
  const checked = (world: World, ...rest: Rest): Result => {
    requireWorld(world);
    return call(world, ...rest);
  };
  return Object.defineProperty(checked, 'name', { value: call.name });
}

export function checkedParseStage(bytes: Uint8Array, fileName?: string): Stage {
  if (ArrayBuffer.isView(bytes) && Symbol.iterator in bytes) return parseStage(bytes, fileName);
  throw new InputError(`must be a file's content as a Uint8Array or a Buffer, not ${quote(bytes)}`, ['bytes']);
}

/** It checks first, because restoring begins by emptying the world. */
export function checkedRestore(world: World, saved: Snapshot): void {
  requireWorld(world);
  if (!saved?.state || !Array.isArray(saved.actors) || !Array.isArray(saved.bullets)) {
    throw new InputError(`must be what snapshot returned, not ${quote(saved)}`, ['saved']);
  }
  restore(world, saved);
}

export function checkedRenderSystem<Texture>(world: World, scene: Scene<Texture>, alpha = 1): void {
  requireWorld(world);
  requireNumeric('alpha', alpha);
  try {
    renderSystem(world, scene, alpha);
  } catch (error) {
    // Only now, since a scene may leave out what its world never calls for.
    throw (error instanceof TypeError && faultOfScene(scene)) || error;
  }
}

function faultOfScene<Texture>(scene: Scene<Texture>): InputError | undefined {
  if (typeof scene?.views?.get !== 'function') return new InputError('must be a Map', ['scene', 'views']);
  const missing = SCENE_METHODS.find((method) => typeof scene[method] !== 'function');
  return missing && new InputError('must be a function', ['scene', missing]);
}
