import { type ReadonlySignal, signal } from '@preact/signals';
import type { Sound } from '../audio/sound.js';
import type { Settings } from '../page/settings.js';
import { WakeLock } from '../page/wake-lock.js';
import type { View } from '../view/view.js';
import type { Activity } from './activity.js';
import type { ArtGate } from './art-gate.js';
import { Coarseness } from './coarseness.js';
import type { Debugger } from './debugger.js';
import { FrameClock } from './frame-clock.js';
import { Strain } from './strain.js';

/** The HUD is HTML, which need not be redrawn at the display's rate. */
const HUD_EVERY_MS = 66;

/** Calls `frame` for each frame of the display, until the game is halted or it throws. */
export function eachFrame(frame: (now: number) => void, halted: AbortSignal, failed: (error: unknown) => void): void {
  const next = (now: number): void => {
    if (halted.aborted) return;
    try {
      frame(now);
      requestAnimationFrame(next);
    } catch (error) {
      failed(error);
    }
  };
  requestAnimationFrame(next);
}

/** Plays an activity's ticks for one frame, and draws its world. */
export class FrameLoop {
  readonly clock = new FrameClock();
  /** The world is not a signal, so HTML that shows it follows this count. */
  readonly hudFrame = signal(0);
  private readonly wakeLock = new WakeLock();
  private readonly strain = new Strain();
  private readonly coarseness = new Coarseness();
  private last = { frameAt: performance.now(), hudAt: 0, tick: 0 };

  constructor(
    private readonly view: View,
    private readonly art: ArtGate,
    private readonly sound: Sound,
    private readonly settings: ReadonlySignal<Settings>,
    private readonly debug?: Debugger,
  ) {}

  play(activity: Activity, now: number): void {
    activity.beforeFrame?.();
    // A seek, a rewind or a single step shows at once.
    const isHudDue = activity.world.state.tick !== this.last.tick || now - this.last.hudAt >= HUD_EVERY_MS;
    this.wakeLock.keep(activity.hasHud && activity.speed > 0);
    const hasArt = this.art.admits(activity.world);
    if (hasArt) this.advance(activity, now - this.last.frameAt);
    this.sound.music(activity.music);
    if (!hasArt || activity.speed === 0 || !activity.hasHud) this.sound.nextTick();
    if (isHudDue) this.hudFrame.value++;
    this.last = { frameAt: now, hudAt: isHudDue ? now : this.last.hudAt, tick: activity.world.state.tick };
  }

  private advance(activity: Activity, milliseconds: number): void {
    const { clock, view, debug } = this;
    const { speed, hasHud } = activity;
    const started = performance.now();
    const before = clock.alpha;
    const ticks = this.playTicks(activity, clock.advance(milliseconds, speed));
    const simulated = performance.now();
    const { world } = activity;
    const settings = this.settings.value;
    const shows = [activity, world, world.state.tick, settings, devicePixelRatio];
    if (this.strain.shouldDraw(milliseconds, speed === 0 && !view.isStale, shows)) {
      const coarseness = this.coarseness.after(milliseconds, world);
      const options = { ...settings, hasHud, coarseness, debug: hasHud && debug !== undefined };
      view.draw(world, speed > 0 ? clock.alpha : 1, ticks + clock.alpha - before, options);
    }
    if (ticks > 0) debug?.measure('tick', (simulated - started) / ticks);
    debug?.measure('draw', performance.now() - simulated);
    debug?.measure('frame', milliseconds);
  }

  /** Returns how many it played. The game loses the time of the rest, as it does that of a stall. */
  private playTicks(activity: Activity, due: number): number {
    let played = 0;
    while (played < due && activity.speed > 0) {
      const started = performance.now();
      activity.tick();
      played++;
      if (!this.strain.canCatchUp(performance.now() - started)) break;
    }
    return played;
  }
}
