import { signal } from '@preact/signals';
import type { Run } from '../../game/modes/run.js';
import type { Seat } from '../../game/profile/controls.js';
import type { Debugger } from '../activity/debugger.js';
import type { Sound } from '../audio/sound.js';
import type { Feedback } from '../feedback/feedback.js';
import { wasHandedOver } from '../storage/handovers.js';
import { type Screen, ScreenStack } from '../ui/screen-stack.js';
import type { Surface } from '../view/surface.js';
import { continuedElsewhereScreen } from './continued-elsewhere.js';
import type { RunExits } from './exits.js';
import { pausedScreen } from './pause.js';
import { playingScreen } from './playing.js';
import type { Debrief, Progress } from './progress.js';
import { resultsScreen } from './results.js';
import type { RunActions } from './run-input.js';
import type { Seats } from './seats.js';

interface Parts {
  seats: Seats;
  progress: Progress;
  feedback: Feedback;
  sound: Sound;
  surface: Surface;
  exits: RunExits;
  debug?: Debugger;
}

/** Takes a run between flight, its pause menu and its results. */
export class RunMenus implements RunActions {
  readonly screens: ScreenStack;
  private readonly playing: Screen;
  private readonly explanation = signal<string>();

  constructor(
    private readonly run: Run,
    private readonly parts: Parts,
  ) {
    const { feedback, debug, sound } = parts;
    this.playing = playingScreen({ run, announcer: feedback.announcer, debug, pause: () => this.pause() });
    this.screens = new ScreenStack(sound, this.playing);
  }

  get isFlying(): boolean {
    return this.screens.top === this.playing;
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

  showResults(debrief: Debrief): void {
    this.screens.show(resultsScreen({ run: this.run, debrief, rewind: () => this.rewind(), exits: this.parts.exits }));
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
}
