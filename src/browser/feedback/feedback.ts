import type { GameEvent } from '../../core/events.js';
import { inView } from '../../core/space.js';
import type { World } from '../../core/world.js';
import type { Seat } from '../../game/profile/controls.js';
import { lineOnAir } from '../../systems/stage/radio.js';
import type { Sound } from '../audio/sound.js';
import type { Devices } from '../input/devices.js';
import { BOSS_DEATH_TICKS } from '../view/event-effects.js';
import type { View } from '../view/view.js';
import { bannerOf, bannersOf, noticeOf } from './announcements.js';
import { Announcer } from './announcer.js';
import { changeNotices, type Watched, watchedIn } from './changes.js';
import { soundOf } from './event-sounds.js';
import type { GameFeel } from './game-feel.js';
import { hasEnemyFire } from './headlines.js';
import { hintOf } from './hints.js';

/** Lets one activity's events be seen, heard, felt and read. */
export class Feedback {
  readonly announcer = new Announcer();
  /** As it was after the last tick, unless the world has jumped since. */
  private watched: Watched | undefined;

  constructor(
    private readonly view: View,
    private readonly sound: Sound,
    private readonly gameFeel: GameFeel,
    private readonly devices: Devices,
  ) {}

  announceStart(world: World): void {
    const { setup, content } = world;
    if (setup.bossPhase === undefined) this.announcer.proclaim(bannerOf('Mission Start', content.stage.name, 'plain'));
    this.announcer.giveWay((band) => hasEnemyFire(world, band));
    this.sound.effect('mission-start');
  }

  /** Call it after each tick. `seats` are the players' devices; someone who only watches has none. */
  follow(world: World, seats?: readonly Seat[]): void {
    this.view.follow(world);
    this.sound.nextTick();
    this.announcer.tick();
    for (const event of world.events) {
      const unseen = (event.type === 'destroyed' || event.type === 'warp') && !inView(world, event.x, event.y, -60);
      if (unseen) continue;
      const sound = soundOf(world, event);
      if (sound) this.sound.effect(...sound);
      this.gameFeel.play(event, seats);
      this.announce(world, event, seats);
    }
    if (lineOnAir(world.state)?.from === world.state.tick - 1) this.sound.effect('radio');
    const watched = watchedIn(world);
    for (const notice of changeNotices(world, this.watched ?? watched, watched)) this.announcer.sayAtOnce(notice);
    this.watched = watched;
    const banners = bannersOf(world);
    if (banners.length > 0) this.announcer.proclaim(...banners);
    this.announcer.giveWay((band) => hasEnemyFire(world, band));
  }

  /** For when the world has jumped to another moment. */
  clear(): void {
    this.view.effects.clear();
    this.announcer.clear();
    this.watched = undefined;
  }

  private announce(world: World, event: GameEvent, seats?: readonly Seat[]): void {
    const { announcer, sound } = this;
    const notice = noticeOf(world, event);
    if (notice !== undefined) announcer.say(notice);
    const hint = event.type === 'hint' && hintOf(event.name ?? '', this.devices, world, seats?.[0]);
    if (hint) announcer.teach(hint);
    if (event.type === 'boss-destroyed') {
      announcer.after(BOSS_DEATH_TICKS, () => {
        sound.effect('explosion-boss');
        this.gameFeel.play(event, seats);
      });
    } else if (event.type === 'cleared') {
      // The banner waits for a boss to finish exploding.
      announcer.after(world.state.script.bossReached ? BOSS_DEATH_TICKS + 30 : 0, () => {
        announcer.proclaim(bannerOf('Mission Complete', world.content.stage.name, 'good'));
        sound.effect('mission-complete');
      });
    }
  }
}
