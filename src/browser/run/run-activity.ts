import type { ReadonlySignal } from '@preact/signals';
import type { Catalogue } from '../../content/built-in.js';
import type { World } from '../../core/world.js';
import type { Run } from '../../game/modes/run.js';
import type { Activity } from '../activity/activity.js';
import type { Debugger } from '../activity/debugger.js';
import { inFull, type Music } from '../audio/sound.js';
import type { Announcer } from '../feedback/announcer.js';
import type { Feedback } from '../feedback/feedback.js';
import { musicOf } from '../feedback/music.js';
import type { InputMap } from '../input/input-map.js';
import type { Settings } from '../page/settings.js';
import type { ScreenStack } from '../ui/screen-stack.js';
import type { Progress } from './progress.js';
import { rehearse } from './rehearsal.js';
import { runInput } from './run-input.js';
import type { RunMenus } from './run-menus.js';
import type { Seats } from './seats.js';

interface Parts {
  seats: Seats;
  progress: Progress;
  feedback: Feedback;
  settings: ReadonlySignal<Settings>;
  fly(run: Run): Activity;
  debug?: Debugger;
}

/** Flying a run. */
export class RunActivity implements Activity {
  readonly hasHud = true;
  readonly screens: ScreenStack;
  readonly announcer: Announcer;

  constructor(
    private readonly run: Run,
    readonly menus: RunMenus,
    private readonly parts: Parts,
  ) {
    this.screens = menus.screens;
    this.announcer = parts.feedback.announcer;
  }

  get world(): World {
    return this.run.world;
  }

  get speed(): number {
    return this.menus.isFlying && !this.parts.debug?.held.value ? this.chosenSpeed : 0;
  }

  get music(): Music {
    const { music } = this.screens;
    return music ? inFull(music) : musicOf(this.world);
  }

  get input(): InputMap {
    const { seats, debug } = this.parts;
    const keys = debug?.keys(() => {
      debug.held.value = true;
      if (this.menus.isFlying) this.tick();
    });
    return { ...runInput(this.screens.top.name, this.run.purpose, seats, this.menus), keys };
  }

  start(): void {
    this.parts.seats.forgetPresses();
  }

  end(): void {
    this.save();
    this.announcer.clear();
  }

  save(): void {
    this.parts.progress.leave();
  }

  tick(): void {
    const { seats, feedback, progress } = this.parts;
    this.run.step(() => seats.commands(this.world), this.chosenSpeed);
    feedback.follow(this.world, this.run.purpose.seats);
    progress.follow();
    if (progress.debrief && progress.isAftermathOver) this.menus.showResults(progress.debrief);
  }

  announceStart(): void {
    this.parts.feedback.announceStart(this.world);
  }

  pause(): void {
    this.menus.pause();
  }

  interrupt(reason?: string): void {
    this.menus.interrupt(reason);
  }

  adopt(catalogue: Catalogue): void {
    const edited = rehearse(this.run, catalogue);
    if (!edited) return;
    const next = this.parts.fly(edited);
    if (!this.menus.isFlying) next.pause?.();
  }

  private get chosenSpeed(): number {
    return Math.min(this.run.purpose.speed ?? 1, this.parts.settings.value.speed);
  }
}
