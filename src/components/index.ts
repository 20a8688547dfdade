import { createBigEnemyComponents } from './big-enemies.js';
import { createGreedComponents } from './greed.js';
import { createPathComponents } from './paths.js';
import { createPowerComponents } from './power.js';
import { floats, ints } from './store.js';
import { createTerrainComponents } from './terrain.js';

export type Components = ReturnType<typeof createComponents>;

/** Every component of one world. Lengths are field pixels, times are ticks, angles are degrees clockwise from +x. */
export function createComponents(n: number) {
  return {
    // Bodies

    /**
     * On every entity. `order` is its lasting identity and breaks every tie; ids are reused and mean nothing.
     * `dead` is a flag and not a tag because the Storm benchmark ends 600 bullets a tick, and a tag costs 1 µs each way.
     */
    Spawn: ints(n, 'order', 'tick', 'dead'),
    /** The previous position is where this tick's collision tests and the drawn interpolation start. */
    Position: floats(n, 'x', 'y', 'previousX', 'previousY'),
    Velocity: floats(n, 'x', 'y'),
    Hitbox: floats(n, 'radius'),
    Lifetime: ints(n, 'ticks'),
    /** Retired once it leaves the view. */
    Transient: {},
    Gravity: floats(n, 'scale'),
    /** Stopped by terrain, as a square of this half-width. */
    Solid: floats(n, 'half', 'response'),
    Look: {
      ...ints(n, 'sprite', 'layer', 'flipX', 'flipY', 'firedAt', 'warnsUntil'),
      ...floats(n, 'rotation', 'spin', 'scale', 'opacity', 'tint'),
    },

    // Combat

    Health: floats(n, 'current', 'max', 'hurtAt', 'guardedUntil'),
    Regeneration: floats(n, 'amount', 'every'),
    /** Ticks until the next shot or volley. */
    Cooldown: floats(n, 'ticks'),
    Owner: ints(n, 'side', 'player'),
    Gun: ints(n, 'pattern', 'volleys'),
    /** A gun that is `time` ticks into firing its pattern. */
    Volley: ints(n, 'time'),
    /** `grazed` has a bit for each player that it has already paid. */
    Bullet: { ...ints(n, 'kind', 'grazed'), ...floats(n, 'damage') },
    /** A bullet that does more than fly straight. */
    Guidance: floats(
      n,
      'curve',
      'curveTicks',
      'thrust',
      'finalSpeed',
      'homing',
      'homingTicks',
      'splitIn',
      'splitInto',
      'splitMisses',
    ),
    /** `source` is the spawn order of its emitter. */
    Beam: floats(n, 'source', 'offsetX', 'offsetY', 'angle', 'turn', 'warning', 'width', 'length'),
    Pickup: ints(n, 'kind'),

    // Players

    Player: {
      ...ints(n, 'ship', 'weapon', 'level', 'facing', 'chain', 'chainTicks'),
      /** `focus` eases from 0 to 1 while focus is held. */
      ...floats(n, 'speed', 'boost', 'nova', 'focus'),
    },
    Command: floats(n, 'x', 'y', 'fire', 'focus', 'nova'),
    /** Hit with a full nova: pressing it within these ticks undoes the hit. */
    Reprieve: ints(n, 'ticks'),
    /** Its nova is going off in this tick. */
    Detonating: {},
    Downed: ints(n, 'revival'),

    // Enemies

    /** `hurtBy` is the player who last hurt it, and is paid if it dies. */
    Enemy: ints(n, 'kind', 'hurtBy'),
    Drop: ints(n, 'pickup'),
    /** Outlasts its health. A boss has this until its last phase is spent. */
    Deathless: {},
    /** The stage waits for these to be destroyed. */
    Objective: {},
    /** Shelters players: stops enemy shots and wears away. */
    Cover: {},
    /** Where an enemy means to go; the behaviours below bend it. `hand` is 1 or -1, and mirrors them. */
    Course: floats(n, 'angle', 'speed', 'throttle', 'hand'),
    Hover: floats(n, 'after', 'ticks'),
    Swerve: floats(n, 'after', 'ticks', 'turn'),
    Chase: floats(n, 'ticks', 'turn'),
    Zigzag: floats(n, 'angle', 'every', 'axis', 'timer'),
    Weave: floats(n, 'width', 'period'),
    Dash: floats(n, 'after', 'warning', 'boost'),
    Blink: floats(n, 'every', 'distance'),
    Trap: floats(n, 'range'),
    /** A sprung trap, about to fall. */
    Fuse: ints(n, 'ticks'),
    Armour: floats(n, 'open', 'closed'),
    Hatch: ints(n, 'enemy', 'every', 'count'),
    Mend: floats(n, 'every', 'range', 'amount'),
    /** A place in the marching block, from its origin. */
    Marcher: floats(n, 'x', 'y'),
    /** `path` is the one that it flies in place of a dive, or NO_PATH. */
    Diver: floats(n, 'every', 'speed', 'timer', 'state', 'path'),

    ...createPowerComponents(n),
    ...createGreedComponents(n),
    ...createPathComponents(n),
    ...createBigEnemyComponents(n),
    ...createTerrainComponents(n),
  };
}
