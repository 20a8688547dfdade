import type { VNode } from 'preact';
import type { World } from '../../../core/world.js';
import { bossKindOf } from '../../../prefabs/boss.js';
import { Bar } from './player-card.js';

export function BossBar({ world, boss }: { world: World; boss: number }): VNode {
  const { Boss, Health } = world.components;
  const { title, phases } = bossKindOf(world, boss);
  const current = Boss.phase[boss];
  // The last phase is at the left, so the whole bar drains one way.
  const shares = phases
    .map((_, i) => (i < current ? 0 : i > current ? 1 : Health.current[boss] / Health.max[boss]))
    .reverse();
  return (
    <div class="boss">
      <b>{title}</b>
      <span>{phases[current].name}</span>
      <div>
        {shares.map((share, i) => (
          <Bar key={i} kind="life" share={share} />
        ))}
      </div>
    </div>
  );
}
