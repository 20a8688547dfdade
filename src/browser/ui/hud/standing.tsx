import type { VNode } from 'preact';
import { query } from '../../../core/query.js';
import type { World } from '../../../core/world.js';
import { scoreOf } from '../../../game/status.js';
import { ticksPlayed } from '../../../systems/scoring/tally.js';
import { TIME_LOW_TICKS, timeLimitOf } from '../../../systems/stage/outcome.js';
import { capitalised, clockTime, grouped } from '../wording.js';
import { RollingScore } from './rolling-score.js';

export interface StandingProps {
  world: World;
  mode: string;
  /** The best of the table that it competes in, if there is one. */
  topScore?: number;
  /** XP from earlier stages. */
  savedXp?: number;
}

export function Standing({ world, mode, topScore, savedXp = 0 }: StandingProps): VNode {
  const { stage } = world.content;
  const score = scoreOf(world);
  const left = timeLimitOf(world) - ticksPlayed(world);
  const isUrgent = left <= TIME_LOW_TICKS || world.state.countdown !== null;
  const targets = query(world, [world.components.Objective]).length;
  const facts = {
    Top: topScore !== undefined && (score > topScore ? 'This run' : grouped(topScore)),
    XP: grouped(world.state.xp + savedXp),
    Time: !isUrgent && clockTime(ticksPlayed(world)),
    Left: isUrgent && clockTime(left),
    Targets: targets > 0 && String(targets),
  };
  return (
    <div class="standing">
      <p class="stage">
        <small>
          {capitalised(mode)} · {capitalised(world.setup.difficulty)}
        </small>
        {stage.name}
      </p>
      <p class="score">
        <small>Score</small>
        <RollingScore score={score} />
      </p>
      <dl>
        {Object.entries(facts).map(
          ([name, value]) =>
            value && (
              <div key={name} class={name.toLowerCase()}>
                <dt>{name}</dt>
                <dd translate={false}>{value}</dd>
              </div>
            ),
        )}
      </dl>
    </div>
  );
}
