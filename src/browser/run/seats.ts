import type { Command } from '../../core/commands.js';
import type { World } from '../../core/world.js';
import type { Seat } from '../../game/profile/controls.js';
import type { Crew } from '../input/crew.js';
import type { Devices } from '../input/devices.js';
import type { Layout } from '../view/layout.js';

/** The devices that fly one run. With no seats, its one player has them all. */
export class Seats {
  constructor(
    private readonly seats: Seat[],
    private readonly devices: Devices,
    private readonly crew: Crew,
    private readonly layout: () => Layout,
  ) {}

  commands(world: World): Command[] {
    return this.devices.commands(world, this.seats, this.layout());
  }

  forgetPresses(): void {
    this.devices.forgetPresses(this.seats);
  }

  has(seat: Seat): boolean {
    return this.seats.length > 0 ? this.seats.includes(seat) : this.devices.inUse === seat;
  }

  /** The first player whose pad has been unplugged. */
  get vacancy(): number | undefined {
    const player = this.seats.findIndex((seat) => typeof seat === 'number' && !this.devices.pads.at(seat));
    return player < 0 ? undefined : player;
  }

  /** Gives a player another device, for later runs too. */
  assign(player: number, seat: Seat): void {
    this.crew.change(this.seats[player], { seat });
    this.seats[player] = seat;
  }
}
