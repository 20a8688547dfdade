import type { Library } from './schema/library.js';
import type { Stage } from './schema/stage.js';

/** All the data that one run is played with. A replay carries this whole. */
export interface Content extends Library {
  stage: Stage;
}
