import { signal } from '@preact/signals';
import { TICKS_PER_SECOND } from '../../core/state.js';
import { BANDS, type Band, type Banner, Headlines, type Hint } from './headlines.js';

export const NOTICE_TICKS = 2 * TICKS_PER_SECOND;
/** More than this are stale by the time that their turn comes. */
const MOST_WAITING = 5;

/** The notice queue, the banners and the hint, timed in game ticks so that a pause holds them. */
export class Announcer {
  private readonly banners = new Headlines<Banner>(BANDS.banner);
  private readonly hints = new Headlines<Hint>(BANDS.hint);
  private readonly queue = signal<string[]>([]);
  private pending: { ticks: number; act(): void }[] = [];
  private noticeAge = 0;

  get banner(): Banner | undefined {
    return this.banners.shown;
  }

  get hint(): Hint | undefined {
    return this.hints.shown;
  }

  get notice(): string | undefined {
    return this.queue.value[0];
  }

  say(notice: string): void {
    const queue = this.queue.value;
    if (queue.length <= MOST_WAITING && queue.at(-1) !== notice) this.queue.value = [...queue, notice];
  }

  /** For news that cannot wait its turn. The notice that it displaces shows again after it. */
  sayAtOnce(notice: string): void {
    this.queue.value = [notice, ...this.queue.value.filter((waiting) => waiting !== notice).slice(0, MOST_WAITING)];
    this.noticeAge = 0;
  }

  /** Shows these in turn, in place of any others. */
  proclaim(...banners: Banner[]): void {
    this.banners.replace(...banners);
  }

  teach(hint: Hint): void {
    this.hints.replace(hint);
  }

  /** Docks each headline whose band has enemy fire. It stays docked, so that it does not flicker. */
  giveWay(hasFire: (band: Band) => boolean): void {
    for (const headlines of [this.banners, this.hints]) headlines.giveWay(hasFire);
  }

  after(ticks: number, act: () => void): void {
    this.pending.push({ ticks, act });
  }

  tick(): void {
    for (const later of this.pending) if (later.ticks-- === 0) later.act();
    this.pending = this.pending.filter(({ ticks }) => ticks >= 0);
    for (const headlines of [this.banners, this.hints]) headlines.tick();
    if (this.notice === undefined || ++this.noticeAge < NOTICE_TICKS) return;
    this.queue.value = this.queue.value.slice(1);
    this.noticeAge = 0;
  }

  clear(): void {
    this.queue.value = [];
    this.pending = [];
    this.noticeAge = 0;
    for (const headlines of [this.banners, this.hints]) headlines.replace();
  }
}
