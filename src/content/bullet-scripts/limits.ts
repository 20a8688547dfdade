/** A script past these is refused. They may rise in a later release, but never fall. */
export const SCRIPT_LIMITS = {
  /** In one list. */
  steps: 1000,
  stepsInAStage: 20_000,
  routines: 1000,
  /** Lists inside lists. A replay holds a script within the limit on the nesting of JSON. */
  nesting: 8,
  alongside: 15,
  parameters: 9,
  expressionLength: 1000,
  brackets: 32,
  /** Mixes of bullet, hue and size in one stage. Each is a picture in the atlas, and a batch to draw. */
  styles: 128,
} as const;

/** What scripts may do as they run. These are rules: a replay depends on them. */
export const BUDGETS = {
  /** Steps and operators. A script that runs out goes on in the next tick. */
  workPerScript: 20_000,
  workPerTick: 100_000,
  /** A shot past these is skipped. */
  shotsPerScript: 1000,
  shotsPerTick: 2000,
  /** Numbers that one script keeps for its repeats and runs. One that finds no room is skipped. */
  stack: 128,
} as const;
