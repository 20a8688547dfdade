export interface Journey {
  /** The least share of its flights that `novice` clears. */
  noviceClears: { easy: number; normal: number };
}

/** The stages that are made as journeys. Each is held to the targets of greed, and to the floors of its timeline. */
export const JOURNEYS: Record<string, Journey> = {
  'ascent-1': { noviceClears: { easy: 0.9, normal: 0.7 } },
};
