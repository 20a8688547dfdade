import type { Catalogue } from '../../content/built-in.js';
import type { World } from '../../core/world.js';
import type { Music } from '../audio/sound.js';
import type { Announcer } from '../feedback/announcer.js';
import type { InputMap } from '../input/input-map.js';
import type { ScreenStack } from '../ui/screen-stack.js';

/** One thing that the page can be doing: the title, a run or a replay. The frame loop and the input know only this. */
export interface Activity {
  /** What is drawn. */
  readonly world: World;
  /** Game seconds to a real second; 0 holds the world. */
  readonly speed: number;
  readonly music: Music;
  /** Without a HUD the world is only scenery, and fills the window. */
  readonly hasHud: boolean;
  readonly screens: ScreenStack;
  /** What presses mean just now. */
  readonly input: InputMap;
  readonly announcer?: Announcer;
  /** The activity that closing this one goes back to. */
  readonly opener?: Activity;

  /** It has become the current one: for the first time, or again as an `opener`. */
  start(): void;
  end(): void;
  tick(): void;

  /** Called once a frame, before its ticks. */
  beforeFrame?(): void;
  /** A menu is about to open over it. */
  pause?(): void;
  /** The player has looked away, or cannot play on. */
  interrupt?(reason?: string): void;
  /** The page may be closing. */
  save?(): void;
  /** The game's data files have been edited, under `npm run dev`. */
  adopt?(catalogue: Catalogue): void;
}
