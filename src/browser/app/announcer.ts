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
  banner: Banner | undefined;
  private queue: string[] = [];
  private pending: { ticks: number; act(): void }[] = [];
  private noticeAge = 0;
  private bannerAge = 0;

  get notice(): string | undefined {
    return this.queue[0];
  }

  say(notice: string): void {
    if (this.queue.length <= MOST_WAITING && this.queue.at(-1) !== notice) this.queue.push(notice);
  }

  proclaim(banner: Banner): void {
    this.banner = banner;
    this.bannerAge = 0;
  }

  after(ticks: number, act: () => void): void {
    this.pending.push({ ticks, act });
  }

  tick(): void {
    for (const later of this.pending) if (later.ticks-- === 0) later.act();
    this.pending = this.pending.filter(({ ticks }) => ticks >= 0);
    if (++this.bannerAge >= BANNER_TICKS) this.banner = undefined;
    if (this.queue.length === 0 || ++this.noticeAge < NOTICE_TICKS) return;
    this.queue.shift();
    this.noticeAge = 0;
  }

  clear(): void {
    this.queue = [];
    this.pending = [];
    this.noticeAge = 0;
    this.banner = undefined;
  }
}
