import type { World } from '../../core/world.js';

/** Whatever is moving the world on screen: a run, a replay or the title's demo. */
export interface Session {
  readonly world: World;
  /** Game seconds to a real second; 0 holds it. */
  readonly speed: number;
  tick(): void;
}
