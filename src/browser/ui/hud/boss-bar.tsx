import { hasComponent } from 'bitecs';
import type { VNode } from 'preact';
import { TICKS_PER_SECOND } from '../../../core/state.js';
import type { World } from '../../../core/world.js';
import { bossKindOf } from '../../../prefabs/boss.js';
import { bossTicksLeft } from '../../../systems/combat/boss-clock.js';
import { Bar } from './player-card.js';

const URGENT_SECONDS = 5;

export function BossBar({ world, boss }: { world: World; boss: number }): VNode {
  const { Boss, Midboss, Health } = world.components;
  const { title, phases } = bossKindOf(world, boss);
  const current = Boss.phase[boss];
  // The last phase is at the left, so the whole bar drains one way.
  const shares = phases
    .map((_, i) => (i < current ? 0 : i > current ? 1 : Health.current[boss] / Health.max[boss]))
    .reverse();
  const seconds = Math.max(0, Math.ceil(bossTicksLeft(world, boss) / TICKS_PER_SECOND));
  return (
    <div class={hasComponent(world, boss, Midboss) ? 'boss midboss' : 'boss'}>
      <b>{title}</b>
      <span>{phases[current].name}</span>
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
      <div>
        {shares.map((share, i) => (
          <Bar key={i} kind="life" share={share} />
        ))}
      </div>
    </div>
  );
}
