import { createDirector } from './director.js';
import { openPixiOutput } from './pixi-output.js';
import { createRenderer } from './renderer.js';
import type { Sound } from './sound.js';

/** Returns at once and never throws. It loads in the background, once `quiet` says that more urgent work is done. */
export function createSound(quiet: Promise<unknown> = Promise.resolve()): Sound {
  return createDirector(() => quiet.then(openPixiOutput), createRenderer);
}
