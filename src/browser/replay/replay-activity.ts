import type { World } from '../../core/world.js';
import { Playback } from '../../game/replays/playback.js';
import type { Replay } from '../../game/replays/recording.js';
import type { Activities } from '../activity/activities.js';
import type { Activity } from '../activity/activity.js';
import type { Debugger } from '../activity/debugger.js';
import type { Music, Sound } from '../audio/sound.js';
import type { Announcer } from '../feedback/announcer.js';
import type { Feedback } from '../feedback/feedback.js';
import { musicOf } from '../feedback/music.js';
import type { InputMap } from '../input/input-map.js';
import { ScreenStack } from '../ui/screen-stack.js';
import type { Surface } from '../view/surface.js';
import { replayScreen } from './replay-bar.js';
import { Transport } from './transport.js';

interface Parts {
  activities: Activities;
  feedback: Feedback;
  sound: Sound;
  surface: Surface;
  takeOver(world: World, replay: Replay): void;
  debug?: Debugger;
}

/** Watching a replay. */
export class ReplayActivity implements Activity {
  readonly hasHud = true;
  readonly screens: ScreenStack;
  readonly input: InputMap;
  readonly announcer: Announcer;
  readonly opener: Activity;
  readonly transport: Transport;
  readonly world: World;

  constructor(
    replay: Replay,
    private readonly parts: Parts,
  ) {
    const { activities, feedback, sound, surface, debug } = parts;
    // A replay that is dropped on another goes back to where that one was opened.
    this.opener = activities.current.opener ?? activities.current;
    this.transport = new Transport(new Playback(replay));
    this.world = this.transport.playback.world;
    this.announcer = feedback.announcer;
    const step = (): void => this.step();
    this.input = { isFlying: false, keySets: ['solo'], keys: debug?.keys(step) };
    const bar = { transport: this.transport, surface, step, takeOver: () => parts.takeOver(this.world, replay) };
    const hud = { world: this.world, announcer: this.announcer, debug };
    this.screens = new ScreenStack(
      sound,
      replayScreen(bar, hud, () => activities.switchTo(this.opener)),
    );
  }

  get speed(): number {
    return this.screens.isCovered || this.parts.debug?.held.value ? 0 : this.transport.speed;
  }

  get music(): Music {
    return musicOf(this.world);
  }

  start(): void {
    this.transport.paused.value = false;
  }

  end(): void {
    this.parts.feedback.clear();
  }

  beforeFrame(): void {
    if (!this.transport.isSeeking) return;
    this.transport.seekFurther();
    this.parts.feedback.clear();
  }

  tick(): void {
    // At the end nothing is stepped, and the last tick's events must not play again.
    this.world.events = [];
    this.transport.playback.step();
    this.parts.feedback.follow(this.world);
  }

  interrupt(): void {
    this.transport.paused.value = true;
  }

  private step(): void {
    this.interrupt();
    if (!this.screens.isCovered) this.tick();
  }
}
