import { signal } from '@preact/signals';
import { TICKS_PER_SECOND } from '../../core/state.js';

export const NOTICE_TICKS = 2 * TICKS_PER_SECOND;
const BANNER_TICKS = 170;
/** More than this are stale by the time that their turn comes. */
const MOST_WAITING = 5;

export interface Banner {
  title: string;
  detail: string;
  tone: 'plain' | 'good' | 'bad';
}

/** The notice queue and the banner, timed in game ticks so that a pause holds them. */
export class Announcer {
  private readonly shown = signal<Banner>();
  private readonly queue = signal<string[]>([]);
  private pending: { ticks: number; act(): void }[] = [];
  private noticeAge = 0;
  private bannerAge = 0;

  get banner(): Banner | undefined {
    return this.shown.value;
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

  proclaim(banner: Banner): void {
    this.shown.value = banner;
    this.bannerAge = 0;
  }

  after(ticks: number, act: () => void): void {
    this.pending.push({ ticks, act });
  }

  tick(): void {
    for (const later of this.pending) if (later.ticks-- === 0) later.act();
    this.pending = this.pending.filter(({ ticks }) => ticks >= 0);
    if (++this.bannerAge >= BANNER_TICKS) this.shown.value = undefined;
    if (this.notice === undefined || ++this.noticeAge < NOTICE_TICKS) return;
    this.queue.value = this.queue.value.slice(1);
    this.noticeAge = 0;
  }

  clear(): void {
    this.queue.value = [];
    this.pending = [];
    this.noticeAge = 0;
    this.shown.value = undefined;
  }
}
