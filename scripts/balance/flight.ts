import { builtIn, type Catalogue } from '../../src/content/built-in.js';
import type { DifficultyName } from '../../src/content/schema/fields.js';
import type { Command } from '../../src/core/commands.js';
import { TICKS_PER_SECOND } from '../../src/core/state.js';
import { createGame } from '../../src/game/create-game.js';
import { createPilot, type PilotName } from '../../src/game/pilots/pilot.js';
import { resultsOf } from '../../src/game/results.js';
import { step } from '../../src/game/step.js';
import { Timeline, type TimelineRow } from '../../src/game/timeline.js';
import { questProgress } from '../../src/systems/scoring/quest.js';
import { type Stall, stallsOfNewPhase } from './stall.js';

/** Buttons that a trial holds up or down, whatever the pilot presses. */
const HABITS = {
  hoards: { nova: false },
  'never focuses': { focus: false },
  'always focuses': { focus: true },
} satisfies Record<string, Command>;

export interface Job {
  stage: string;
  difficulty: DifficultyName;
  pilot: PilotName;
  seed: number;
  ship?: string;
  invulnerable?: boolean;
  /** Held throughout: every weapon's pickup raises this one. */
  weapon?: string;
  /** Wingmen's pickups give nothing but their points. */
  alone?: boolean;
  habit?: keyof typeof HABITS;
  /** Each phase of a boss is also flown on the side, with fire held for a while. */
  triesStalling?: boolean;
}

export interface Flight extends Job {
  cleared: boolean;
  score: number;
  seconds: number;
  hits: number;
  xp: number;
  questsDone: boolean[];
  /** The figure that each quest counts, at the end. */
  questFigures: number[];
  /** The timeline, either side of the last boss's arrival. */
  beforeBoss: TimelineRow[];
  atBoss: TimelineRow[];
  stalls: Stall[];
}

export function fly(job: Job, catalogue: Catalogue = builtIn): Flight {
  const { stage, difficulty, seed, ship, invulnerable, weapon, habit } = job;
  const options = { stage, difficulty, seed, ship, invulnerable, loadout: { weapon } };
  const data = withPickupsFor(job, catalogue);
  const world = createGame(options, data);
  const pilot = createPilot(job.pilot, { seed });
  const timeline = new Timeline(world);
  const stalls: Stall[] = [];
  while (world.state.outcome === 'playing') {
    step(world, [habit ? { ...pilot(world), ...HABITS[habit] } : pilot(world)]);
    timeline.note();
    if (job.triesStalling) stalls.push(...stallsOfNewPhase(world, job.pilot, () => createGame(options, data)));
  }
  const { outcome, score, ticks, hitsTaken, xp, questsDone } = resultsOf(world);
  return {
    ...job,
    cleared: outcome === 'cleared',
    score,
    seconds: ticks / TICKS_PER_SECOND,
    hits: hitsTaken,
    xp,
    questsDone,
    questFigures: world.content.stage.quests.map((quest) => questProgress(world, quest).value),
    beforeBoss: timeline.rows.filter(({ boss }) => !boss),
    atBoss: timeline.rows.filter(({ boss }) => boss),
    stalls,
  };
}

function withPickupsFor({ weapon, alone }: Job, { library, stages }: Catalogue): Catalogue {
  const pickups = structuredClone(library.pickups);
  for (const pickup of Object.values(pickups)) {
    if (weapon) delete pickup.weapon;
    if (alone && pickup.effect === 'wingman') pickup.effect = 'gem';
  }
  return { library: { ...library, pickups }, stages };
}
