import type { VNode } from 'preact';
import type { World } from '../../../core/world.js';
import { status } from '../../../game/status.js';
import type { Debugger } from '../../activity/debugger.js';
import { useHudFrame } from '../contexts.js';

export function Timings({ world, debug }: { world: World; debug: Debugger }): VNode {
  useHudFrame();
  const { timings, held } = debug;
  const { tick, entities, bullets } = status(world);
  const lines = [
    `tick ${tick}${held.value ? ' (held)' : ''}`,
    `entities ${entities}, bullets ${bullets}`,
    `step ${timings.tick.toFixed(2)} ms, draw ${timings.draw.toFixed(2)} ms, ${Math.round(1000 / timings.frame)} fps`,
    '` holds, . steps',
  ];
  return (
    <pre class="debug" translate={false}>
      {lines.join('\n')}
    </pre>
  );
}
