import { signal } from '@preact/signals';
import { Side } from '../../components/values.js';
import { bulletsOf } from '../../core/bullets.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';

/** A bullet's art and glow reach this many times its radius. */
const ART_REACH = 3;
/** Pixels more, for shake and for a bullet that is drawn between two ticks. */
const CLEARANCE = 30;

/** Large words over the field. Once enemy fire comes near them, they are docked beside it. */
export interface Headline {
  title: string;
  detail: string;
  ticks: number;
  isDocked?: boolean;
}

export interface Banner extends Headline {
  tone: 'plain' | 'good' | 'bad' | 'phase' | 'jackpot';
}

export interface Hint extends Headline {
  topic: string;
}

/** The part of the field's height that a headline keeps to. */
export interface Band {
  top: number;
  bottom: number;
}

export const BANDS = { banner: { top: 0.36, bottom: 0.56 }, hint: { top: 0.57, bottom: 0.75 } };

/** Headlines that show one after another. */
export class Headlines<Kind extends Headline> {
  private readonly queue = signal<Kind[]>([]);
  private age = 0;

  constructor(private readonly band: Band) {}

  get shown(): Kind | undefined {
    return this.queue.value[0];
  }

  replace(...headlines: Kind[]): void {
    this.queue.value = headlines;
    this.age = 0;
  }

  tick(): void {
    if (this.shown && ++this.age >= this.shown.ticks) this.replace(...this.queue.value.slice(1));
  }

  giveWay(hasFire: (band: Band) => boolean): void {
    const [shown, ...waiting] = this.queue.value;
    if (shown && !shown.isDocked && hasFire(this.band)) this.queue.value = [{ ...shown, isDocked: true }, ...waiting];
  }
}

/** Whether a bullet or a beam could be under a band. Once the stage is decided, none matters. */
export function hasEnemyFire(world: World, { top, bottom }: Band): boolean {
  const { Position, Hitbox, Owner, Beam } = world.components;
  const { camera, outcome } = world.state;
  const { height } = world.content.stage.field;
  if (outcome !== 'playing') return false;
  const isInBand = (bullet: number): boolean => {
    const [y, reach] = [Position.y[bullet] - camera.y, Hitbox.radius[bullet] * ART_REACH + CLEARANCE];
    return Owner.side[bullet] === Side.enemies && y + reach > top * height && y - reach < bottom * height;
  };
  return query(world, [Beam]).length > 0 || bulletsOf(world).some(isInBand);
}
