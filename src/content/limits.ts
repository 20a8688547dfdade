const MEGABYTE = 1024 * 1024;

/** Input past these is refused. They may rise in a later release, but never fall. */
export const LIMITS = {
  stageBytes: MEGABYTE,
  /** The longest four-player run, with the largest stage, fits well within this. */
  replayBytes: 16 * MEGABYTE,
  backupBytes: 128 * MEGABYTE,
  nesting: 24,
  mapTiles: 65_536,
  /** Two hours. A run that lasts so long ends there, so the game never records what it would refuse. */
  runTicks: 432_000,
  scriptSteps: 1000,
  definitions: 200,
  groupSize: 64,
  pathPoints: 48,
  /** Tiles that one step populates. */
  markedTiles: 256,
  /** Over one lap of a script's loop. */
  enemiesPerSecond: 1000,
  /** From one gun, with what its bullets split into. */
  bulletsPerSecond: 3000,
  bullets: 60_000,
  actors: 1000,
  players: 4,
  seed: 0xffff_ffff,
} as const;
