import { floats, ints } from './store.js';

export type Components = ReturnType<typeof createComponents>;

/** Every component of one world. Lengths are field pixels, times are ticks, angles are degrees clockwise from +x. */
export function createComponents(n: number) {
  return {
    // Bodies

    /** On every entity. `order` is its lasting identity and breaks every tie; ids are reused and mean nothing. */
    Spawn: ints(n, 'order', 'tick', 'dead'),
    /** The previous position is where this tick's sweep and the drawn interpolation start. */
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
    /** `time` counts through a volley and is -1 between volleys. */
    Gun: ints(n, 'pattern', 'time', 'volleys'),
    /** `grazed` has a bit for each player that it has already paid. */
    Bullet: { ...ints(n, 'kind', 'ticks', 'grazed', 'steers'), ...floats(n, 'damage') },
    /** Read only while `Bullet.steers` is set. */
    Steering: floats(n, 'curve', 'curveTicks', 'thrust', 'finalSpeed', 'homing', 'homingTicks', 'splitIn', 'splitInto'),
    /** `source` is the spawn order of its emitter. */
    Beam: floats(n, 'source', 'offsetX', 'offsetY', 'angle', 'turn', 'warning', 'width', 'length'),
    Pickup: ints(n, 'kind'),

    // Players

    Player: {
      ...ints(n, 'ship', 'weapon', 'level', 'facing', 'chain', 'chainTicks'),
      ...floats(n, 'speed', 'boost', 'nova'),
    },
    Command: floats(n, 'x', 'y', 'fire', 'focus', 'nova'),
    /** Hit with a full nova: pressing it within these ticks undoes the hit. */
    Reprieve: ints(n, 'ticks'),
    Downed: ints(n, 'revival'),

    // Enemies

    /** `drop` is a pickup's id, or -1. */
    Enemy: ints(n, 'kind', 'drop'),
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
    Trap: floats(n, 'range', 'fuse'),
    Armour: floats(n, 'open', 'closed'),
    Hatch: ints(n, 'enemy', 'every', 'count'),
    Mend: floats(n, 'every', 'range', 'amount'),
    /** A place in the marching block, from its origin. */
    Marcher: floats(n, 'x', 'y'),
    Diver: floats(n, 'every', 'speed', 'timer', 'state'),
    /** `beatenBy` is the player who ended this phase. */
    Boss: ints(n, 'phase', 'beatenBy'),
    /** A figure of eight around a point. */
    Patrol: floats(n, 'x', 'y', 'width', 'height', 'period'),
    /** Mounted on the entity whose spawn order is `parent`. */
    Attachment: floats(n, 'parent', 'x', 'y', 'orbit', 'sway'),
  };
}
