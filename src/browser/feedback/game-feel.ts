import type { ReadonlySignal } from '@preact/signals';
import type { EventType, GameEvent } from '../../core/events.js';
import type { Seat } from '../../game/profile/controls.js';
import type { FrameClock } from '../activity/frame-clock.js';
import type { Devices } from '../input/devices.js';
import type { Settings } from '../page/settings.js';
import type { Jolts } from '../view/jolts.js';

interface Feel {
  shake?: number;
  /** Hit-stop, in milliseconds. */
  stop?: number;
  flash?: string;
  rumble?: number;
}

const FEELS: Partial<Record<EventType, Feel>> = {
  'player-hit': { shake: 11, stop: 70, flash: '#ff3050', rumble: 0.8 },
  'player-down': { shake: 16, stop: 160, rumble: 1 },
  nova: { shake: 15, stop: 60, flash: '#bff4ff', rumble: 0.6 },
  scrape: { shake: 3, rumble: 0.3 },
  shift: { shake: 6, rumble: 0.4 },
  'part-lost': { shake: 7, stop: 50 },
  'boss-phase': { shake: 9 },
  'phase-bonus': { shake: 12, stop: 110, rumble: 0.6 },
  'wingman-lost': { shake: 4, rumble: 0.3 },
  secret: { shake: 4, stop: 80 },
  'boss-destroyed': { shake: 20, stop: 240, flash: '#fff3d6', rumble: 1 },
};
const BIG_KILL_RADIUS = 34;
const RUMBLE_MS = 220;
/** These come in chains, of which only the first stops time. A chain ends after so many ticks without one. */
const CHAINED: EventType[] = ['destroyed', 'part-lost', 'explosion'];
const CHAIN_TICKS = 40;

function feelOf({ type, value = 0 }: GameEvent): Feel {
  if (type === 'destroyed') return { shake: value / 9, stop: value >= BIG_KILL_RADIUS ? 45 : 0 };
  if (type === 'explosion') return { shake: Math.min(10, value / 13), stop: 40, rumble: 0.35 };
  return FEELS[type] ?? {};
}

/** Screen shake, flashes, hit-stop and rumble, as far as the settings allow. */
export class GameFeel {
  private chainedAt = -Infinity;

  constructor(
    private readonly jolts: Jolts,
    private readonly clock: FrameClock,
    private readonly devices: Devices,
    private readonly settings: ReadonlySignal<Settings>,
  ) {}

  play(event: GameEvent, seats?: readonly Seat[]): void {
    const { shake = 0, stop = 0, flash, rumble } = feelOf(event);
    const settings = this.settings.value;
    // A bright picture flickers as it shakes.
    if (!settings.reducedMotion && !settings.reducedFlashing) this.jolts.shake(shake * settings.shake);
    if (flash && !settings.reducedFlashing) this.jolts.flash(flash);
    const isChained = stop > 0 && CHAINED.includes(event.type);
    if (!isChained || Math.abs(event.tick - this.chainedAt) > CHAIN_TICKS) this.clock.hold(stop);
    if (isChained) this.chainedAt = event.tick;
    if (!rumble || !settings.rumble || !seats) return;
    const { inUse, pads } = this.devices;
    const felt = seats.length === 0 ? [inUse] : seats.filter((_, player) => player === (event.player ?? player));
    for (const device of felt) if (typeof device === 'number') pads.rumble(device, rumble, RUMBLE_MS);
  }
}
