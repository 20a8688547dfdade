import { signal } from '@preact/signals';
import { LIMITS } from '../../content/limits.js';
import type { CrewMember } from '../../game/modes/launch.js';
import type { Seat } from '../../game/profile/controls.js';
import type { Sound } from '../audio/sound.js';
import type { Seating } from './input-map.js';

/** The players who have joined for co-op. */
export class Crew implements Seating {
  private readonly joined = signal<readonly CrewMember[]>([]);

  constructor(
    private readonly usualShip: () => string,
    private readonly sound: Sound,
  ) {}

  get members(): readonly CrewMember[] {
    return this.joined.value;
  }

  /** How many a launch would have. */
  get players(): number {
    return Math.max(1, this.members.length);
  }

  has(seat: Seat): boolean {
    return this.members.some((member) => member.seat === seat);
  }

  canJoin(seat: Seat): boolean {
    return this.members.length < LIMITS.players && !this.has(seat);
  }

  join(seat: Seat): void {
    this.joined.value = [...this.members, { seat, ship: this.usualShip() }];
    this.sound.effect('join');
  }

  change(seat: Seat, fields: Partial<CrewMember>): void {
    this.joined.value = this.members.map((member) => (member.seat === seat ? { ...member, ...fields } : member));
  }

  leave(seat: Seat): void {
    this.joined.value = this.members.filter((member) => member.seat !== seat);
  }

  disband(): void {
    this.joined.value = [];
  }
}
