import { hasComponent } from 'bitecs';
import type { VNode } from 'preact';
import { TICKS_PER_SECOND } from '../../../core/state.js';
import type { World } from '../../../core/world.js';
import { bossKindOf } from '../../../prefabs/boss.js';
import { bossTicksLeft } from '../../../systems/combat/boss-clock.js';
import { allShips } from '../../../systems/player/ships.js';
import { bonusFor, bonusShare } from '../../../systems/scoring/phase-bonus.js';
import { grouped } from '../wording.js';
import { Bar } from './meters.js';

const URGENT_SECONDS = 5;

interface Props {
  world: World;
  boss: number;
}

export function BossCard({ world, boss }: Props): VNode {
  const { Boss, Midboss, Health, PhaseBonus } = world.components;
  const { title, phases } = bossKindOf(world, boss);
  const current = Boss.phase[boss];
  const seconds = Math.max(0, Math.ceil(bossTicksLeft(world, boss) / TICKS_PER_SECOND));
  return (
    <div class={hasComponent(world, boss, Midboss) ? 'boss midboss' : 'boss'}>
      <b class="foe">{title}</b>
      {seconds < Infinity && (
        <b
          class={seconds <= URGENT_SECONDS ? 'clock urgent' : 'clock'}
          role="timer"
          aria-label="Seconds left"
          translate={false}
        >
          {seconds}
        </b>
      )}
      {/* The phases to come are at the left, so the whole bar drains one way. */}
      <div class="lives" role="img" aria-label={`Phase ${current + 1} of ${phases.length}`}>
        {phases.slice(current + 1).map((_, i) => (
          <Bar key={i} kind="later" share={1} />
        ))}
        <Bar kind="life" share={Health.current[boss] / Health.max[boss]} />
      </div>
      <p key={`${title} ${current}`} class="phase">
        {phases[current].name}
      </p>
      {hasComponent(world, boss, PhaseBonus) && PhaseBonus.points[boss] > 0 && <Bonus world={world} boss={boss} />}
    </div>
  );
}

/** What the team would get if the phase were won now. */
function Bonus({ world, boss }: Props): VNode {
  const points = allShips(world).reduce((sum, ship) => sum + bonusFor(world, boss, ship), 0);
  const isLost = points === 0 && world.components.PhaseBonus.forfeits[boss] !== 0;
  return (
    <p class={isLost ? 'bonus lost' : 'bonus'}>
      <small>Bonus</small>
      {isLost ? <b>Lost</b> : <b translate={false}>{grouped(points)}</b>}
      <Bar kind="fuse" share={isLost ? 0 : bonusShare(world, boss)} />
    </p>
  );
}
