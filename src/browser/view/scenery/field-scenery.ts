import type { Renderer } from 'pixi.js';
import type { Flash } from '../jolts.js';
import type { Box } from '../layout.js';
import type { Composition } from './compose.js';
import type { Flat, FlatLayer } from './flat.js';

export interface FieldShowing {
  field: Box;
  window: Box;
  hasTerrain: boolean;
  /** The player's option, from 0 to 1. */
  dimming: number;
  flash: Flash | undefined;
  /** Undefined while its context is lost. */
  renderer: Renderer | undefined;
}

/** One way to draw the scenery inside the field. */
export interface FieldScenery {
  /** Its flats are given before `show`, in each frame. */
  readonly terrain: FlatLayer;
  /** Returns the flats for the window behind the field. */
  show(composition: Composition, showing: FieldShowing): Flat[];
  destroy(): void;
}
