import { type ReadonlySignal, signal } from '@preact/signals';
import type { Catalogue } from '../../content/built-in.js';
import type { World } from '../../core/world.js';
import type { Run } from '../../game/modes/run.js';
import type { Seat } from '../../game/profile/controls.js';
import type { Activity } from '../activity/activity.js';
import type { Debugger } from '../activity/debugger.js';
import type { Sound } from '../audio/sound.js';
import type { Announcer } from '../feedback/announcer.js';
import type { Feedback } from '../feedback/feedback.js';
import { musicOf } from '../feedback/music.js';
import type { InputMap } from '../input/input-map.js';
import type { Settings } from '../page/settings.js';
import { wasHandedOver } from '../storage/handovers.js';
import { type Screen, ScreenStack } from '../ui/screen-stack.js';
import type { Surface } from '../view/surface.js';
import { continuedElsewhereScreen } from './continued-elsewhere.js';
import type { RunExits } from './exits.js';
import { pausedScreen } from './pause.js';
import { playingScreen } from './playing.js';
import type { Debrief, Progress } from './progress.js';
import { rehearse } from './rehearsal.js';
import { resultsScreen } from './results.js';
import { type RunActions, runInput } from './run-input.js';
import type { Seats } from './seats.js';

interface Parts {
  seats: Seats;
  progress: Progress;
  feedback: Feedback;
  sound: Sound;
  surface: Surface;
  settings: ReadonlySignal<Settings>;
  exits: RunExits;
  debug?: Debugger;
}

/** Flying a run, with its pause menu and its results. */
export class RunActivity implements Activity, RunActions {
  readonly hasHud = true;
  readonly screens: ScreenStack;
  readonly announcer: Announcer;
  private readonly playing: Screen;
  private readonly explanation = signal<string>();

  constructor(
    private readonly run: Run,
    private readonly parts: Parts,
  ) {
    this.announcer = parts.feedback.announcer;
    this.playing = playingScreen({ run, announcer: this.announcer, debug: parts.debug, pause: () => this.pause() });
    this.screens = new ScreenStack(parts.sound, this.playing);
  }

  get world(): World {
    return this.run.world;
  }

  get speed(): number {
    return this.isFlying && !this.parts.debug?.held.value ? this.chosenSpeed : 0;
  }

  get music(): string {
    return this.screens.music ?? musicOf(this.world);
  }

  get input(): InputMap {
    const { seats, debug } = this.parts;
    const keys = debug?.keys(() => {
      debug.held.value = true;
      if (this.isFlying) this.tick();
    });
    return { ...runInput(this.screens.top.name, this.run.purpose, seats, this), keys };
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
    if (progress.debrief && progress.isAftermathOver) this.showResults(progress.debrief);
  }

  announceStart(): void {
    const { setup, content } = this.world;
    if (setup.bossPhase === undefined)
      this.announcer.proclaim({ title: 'Mission Start', detail: content.stage.name, tone: 'plain' });
    this.parts.sound.effect('mission-start');
  }

  pause(): void {
    // In co-op, only one of the players asked for it.
    this.stop({ isUnasked: this.run.purpose.seats.length > 1 });
  }

  interrupt(reason?: string): void {
    this.stop({ isUnasked: true, reason });
  }

  showPauseMenu(isUnasked = false): void {
    const { surface, exits } = this.parts;
    const { run, explanation } = this;
    this.screens.open({ ...pausedScreen({ run, explanation, surface, actions: this, exits }), isUnasked });
  }

  resume(): void {
    const { surface, sound, exits, seats } = this.parts;
    if (surface.isLost) sound.effect('menu-deny');
    else if (wasHandedOver(this.run.id)) exits.quit(continuedElsewhereScreen());
    else {
      sound.effect('resume');
      seats.forgetPresses();
      this.screens.show(this.playing);
    }
  }

  rewind(): void {
    if (!this.run.canRewind) return;
    const { progress, feedback, sound } = this.parts;
    progress.rewind();
    feedback.clear();
    sound.effect('rewind');
    this.screens.show(this.playing);
  }

  retry(): void {
    this.parts.exits.retry(this.run);
  }

  explain(text: string): void {
    this.explanation.value = text;
  }

  rejoin(player: number, seat: Seat): void {
    this.parts.seats.assign(player, seat);
    this.parts.sound.effect('join');
    this.explain(`Player ${player + 1} is back.`);
  }

  adopt(catalogue: Catalogue): void {
    const edited = rehearse(this.run, catalogue);
    if (!edited) return;
    const next = this.parts.exits.fly(edited);
    if (!this.isFlying) next.pause?.();
  }

  private get isFlying(): boolean {
    return this.screens.top === this.playing;
  }

  private get chosenSpeed(): number {
    return Math.min(this.run.purpose.speed ?? 1, this.parts.settings.value.speed);
  }

  /** Once a run is over, there is nothing to pause: its results come at once. */
  private stop({ isUnasked, reason }: { isUnasked: boolean; reason?: string }): void {
    if (!this.isFlying) return;
    const { progress, sound } = this.parts;
    if (progress.debrief) {
      this.showResults(progress.debrief);
      return;
    }
    sound.effect('pause');
    progress.suspend();
    this.explanation.value = reason;
    this.showPauseMenu(isUnasked);
  }

  private showResults(debrief: Debrief): void {
    this.screens.show(resultsScreen({ run: this.run, debrief, rewind: () => this.rewind(), exits: this.parts.exits }));
  }
}
