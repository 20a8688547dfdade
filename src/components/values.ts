/** Values of `Owner.side`. */
export const Side = { players: 0, enemies: 1 } as const;

/** Values of `Solid.response`: what a body does when it meets terrain. */
export const TerrainResponse = { slide: 0, rest: 1, bounce: 2, explode: 3 } as const;

/** Values of `Diver.state`. */
export const DiveState = { marching: 0, warning: 1, diving: 2 } as const;

/** Values of `Look.layer`, back to front. Enemy bullets draw above them all. */
export const Layer = { ground: -1, enemies: 0, parts: 1, pickups: 2, players: 3, beams: 4 } as const;

/** Values of `Muzzle.span`: how long a gun lasts. */
export const GunSpan = { life: 0, phase: 1, volley: 2 } as const;

export const NO_PATH = -1;

/** `Owner.player` of whatever no player owns. */
export const NOBODY = -1;
