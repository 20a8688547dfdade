import type { EventType, GameEvent } from '../../core/events.js';
import { inView } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { BOSS_DEATH_TICKS } from '../view/event-effects.js';
import type { App } from './app.js';
import { soundOf } from './event-sounds.js';
import { hintText, questText } from './wording.js';

interface Jolt {
  shake: number;
  /** Hit-stop, in milliseconds. */
  stop?: number;
  flash?: string;
  rumble?: number;
}

const JOLTS: Partial<Record<EventType, Jolt>> = {
  'player-hit': { shake: 11, stop: 70, flash: '#ff3050', rumble: 0.8 },
  'player-down': { shake: 16, stop: 160, rumble: 1 },
  nova: { shake: 12, flash: '#bff4ff', rumble: 0.6 },
  'part-lost': { shake: 7, stop: 50 },
  'boss-phase': { shake: 9 },
  'boss-destroyed': { shake: 20, stop: 240, flash: '#fff3d6', rumble: 1 },
};
const BIG_KILL_RADIUS = 34;
const RUMBLE_MS = 220;

/** Lets one tick's events be heard, felt and read. */
export function giveFeedback(app: App, world: World): void {
  app.sound.nextTick();
  app.announcer.tick();
  for (const event of world.events) {
    const unseen = (event.type === 'destroyed' || event.type === 'warp') && !inView(world, event.x, event.y, -60);
    if (unseen) continue;
    const sound = soundOf(world, event);
    if (sound) app.sound.effect(...sound);
    jolt(app, event);
    announce(app, world, event);
  }
}

function jolt(app: App, { type, value = 0, player }: GameEvent): void {
  const kill = type === 'destroyed' ? { shake: value / 9, stop: value >= BIG_KILL_RADIUS ? 45 : 0 } : undefined;
  const { shake = 0, stop = 0, flash, rumble }: Partial<Jolt> = JOLTS[type] ?? kill ?? {};
  const { options } = app.profile;
  if (!app.comfort.reducedMotion) app.view.jolts.shake(shake * options.shake);
  if (flash && !app.comfort.reducedFlashing) app.view.jolts.flash(flash);
  app.clock.hold(stop);
  if (!rumble || !options.rumble || !app.run) return;
  const { seats } = app.run.purpose;
  const devices =
    seats.length === 0 ? [app.devices.inUse] : seats.filter((_, seat) => player === undefined || seat === player);
  for (const device of devices) if (typeof device === 'number') app.devices.pads.rumble(device, rumble, RUMBLE_MS);
}

function announce(app: App, world: World, { type, name = '', value = 0, player = 0 }: GameEvent): void {
  const { announcer } = app;
  const { stage, pickups } = world.content;
  const who = world.setup.players > 1 ? `P${player + 1}: ` : '';
  switch (type) {
    case 'notice':
      announcer.say(name);
      break;
    case 'hint':
      announcer.say(hintText(name, app.devices, world, app.run?.purpose.seats[0]));
      if (name === 'nova' && app.run) app.updateProfile((profile) => ({ ...profile, taught: true }));
      break;
    case 'pickup':
      announcer.say(who + pickups[name].notice);
      break;
    case 'quest':
      announcer.say(`Quest done: ${questText(stage.quests[value])} (+${stage.quests[value].xp} XP)`);
      break;
    case 'player-down':
      if (world.state.outcome === 'playing') announcer.say(`P${player + 1} is down: stay by the beacon to revive`);
      break;
    case 'time-low':
      announcer.say('30 seconds left');
      break;
    case 'boss-warning':
      announcer.proclaim({ title: 'Warning', detail: name, tone: 'bad' });
      break;
    case 'boss-destroyed':
      announcer.after(BOSS_DEATH_TICKS, () => {
        app.sound.effect('explosion-boss');
        jolt(app, { type, tick: world.state.tick, x: 0, y: 0 });
      });
      break;
    case 'cleared':
      // The banner waits for a boss to finish exploding.
      announcer.after(world.state.script.bossReached ? BOSS_DEATH_TICKS + 30 : 0, () => {
        announcer.proclaim({ title: 'Mission Complete', detail: stage.name, tone: 'good' });
        app.sound.effect('mission-complete');
      });
      break;
    case 'failed':
      announcer.proclaim({ title: 'Mission Failed', detail: failureOf(world), tone: 'bad' });
      break;
  }
}

function failureOf({ state, content, setup }: World): string {
  if (state.landed) return 'The invaders have landed';
  if (state.endedAt >= content.stage.timeLimit) return 'Out of time';
  return setup.players > 1 ? 'All ships lost' : 'Ship lost';
}
