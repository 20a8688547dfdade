import type { Flight } from '../../content/schema/fields.js';
import type { EventType, GameEvent } from '../../core/events.js';
import { inView } from '../../core/space.js';
import type { World } from '../../core/world.js';
import type { Seat } from '../../game/profile/controls.js';
import { lineOnAir } from '../../systems/stage/radio.js';
import type { Sound } from '../audio/sound.js';
import type { Devices } from '../input/devices.js';
import { BOSS_DEATH_TICKS } from '../view/event-effects.js';
import type { View } from '../view/view.js';
import { bannerOf, FLIGHT_NOTICES, hintText, noticeOf } from './announcements.js';
import { Announcer } from './announcer.js';
import { soundOf } from './event-sounds.js';
import type { GameFeel } from './game-feel.js';

/** These happen all over a map, and only those in view are heard. */
const LOCAL: EventType[] = ['destroyed', 'warp', 'gate'];

/** Lets one activity's events be seen, heard, felt and read. */
export class Feedback {
  readonly announcer = new Announcer();
  /** As it was after the last tick, unless the world has jumped since. */
  private flight: Flight | undefined;

  constructor(
    private readonly view: View,
    private readonly sound: Sound,
    private readonly gameFeel: GameFeel,
    private readonly devices: Devices,
  ) {}

  announceStart({ setup, content }: World): void {
    if (setup.bossPhase === undefined)
      this.announcer.proclaim({ title: 'Mission Start', detail: content.stage.name, tone: 'plain' });
    this.sound.effect('mission-start');
  }

  /** Call it after each tick. `seats` are the players' devices; someone who only watches has none. */
  follow(world: World, seats?: readonly Seat[]): void {
    this.view.follow(world);
    this.sound.nextTick();
    this.announcer.tick();
    for (const event of world.events) {
      if (LOCAL.includes(event.type) && !inView(world, event.x, event.y, -60)) continue;
      const sound = soundOf(world, event);
      if (sound) this.sound.effect(...sound);
      this.gameFeel.play(event, seats);
      this.announce(world, event, seats);
    }
    if (lineOnAir(world.state)?.from === world.state.tick - 1) this.sound.effect('radio');
    this.followFlight(world);
  }

  /** For when the world has jumped to another moment. */
  clear(): void {
    this.view.effects.clear();
    this.announcer.clear();
    this.flight = undefined;
  }

  /** By the state, since a boss's phase changes flight just as a shift does. The last boss's death needs no word. */
  private followFlight({ state, script, events }: World): void {
    const hasChanged = this.flight !== undefined && this.flight !== state.flight;
    const isOver = state.script.next === script.length && events.some(({ type }) => type === 'boss-destroyed');
    if (hasChanged && !isOver) this.announcer.sayAtOnce(FLIGHT_NOTICES[state.flight]);
    this.flight = state.flight;
  }

  private announce(world: World, event: GameEvent, seats?: readonly Seat[]): void {
    const { announcer, sound } = this;
    const notice =
      event.type === 'hint' ? hintText(event.name, this.devices, world, seats?.[0]) : noticeOf(world, event);
    if (notice !== undefined) announcer.say(notice);
    const banner = bannerOf(world, event);
    if (banner) announcer.proclaim(banner);
    if (event.type === 'boss-destroyed') {
      announcer.after(BOSS_DEATH_TICKS, () => {
        sound.effect('explosion-boss');
        this.gameFeel.play(event, seats);
      });
    } else if (event.type === 'cleared') {
      // The banner waits for a boss to finish exploding.
      announcer.after(world.state.script.bossReached ? BOSS_DEATH_TICKS + 30 : 0, () => {
        announcer.proclaim({ title: 'Mission Complete', detail: world.content.stage.name, tone: 'good' });
        sound.effect('mission-complete');
      });
    }
  }
}
