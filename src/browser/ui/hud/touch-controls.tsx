import type { VNode } from 'preact';
import { living } from '../../../core/entities.js';
import type { Run } from '../../app/run.js';
import { pause } from '../../app/runs.js';
import { STICK_RADIUS } from '../../input/touch.js';
import { useApp } from '../context.js';

/** Buttons follow pointer events, not clicks: a second finger never clicks. */
export function TouchControls({ run }: { run: Run }): VNode {
  const app = useApp();
  const { touch } = app.devices;
  const { world } = run;
  const { Player } = world.components;
  const ship = living(world, Player)[Math.max(0, run.purpose.seats.indexOf('touch'))];
  const { finger } = touch;
  const pressNova = (): void => {
    touch.novaPressed = true;
  };
  return (
    <div class="touch">
      {world.state.flight === 'thrust' && (
        <div
          class={finger ? 'stick held' : 'stick'}
          style={{ '--radius': `${STICK_RADIUS}px`, left: finger?.origin.x, top: finger?.origin.y }}
        >
          <i style={{ translate: finger && `${finger.x - finger.origin.x}px ${finger.y - finger.origin.y}px` }} />
        </div>
      )}
      <button
        type="button"
        class={Player.nova[ship] >= 1 ? 'nova-button ready' : 'nova-button'}
        style={{ '--charge': Player.nova[ship].toFixed(2) }}
        onPointerDown={pressNova}
      >
        Nova
      </button>
      <button type="button" class="pause-button" aria-label="Pause" onPointerUp={() => pause(app)} />
    </div>
  );
}
