import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { query } from '../../core/query.js';
import type { Run } from '../../game/modes/run.js';
import { STICK_RADIUS, type Touch } from '../input/touch.js';

const FINGER_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'];

function Stick({ touch }: { touch: Touch }): VNode {
  const [finger, setFinger] = useState(touch.finger);
  // The rest of the HUD is redrawn too seldom to keep up with a finger.
  useEffect(() => {
    const listening = new AbortController();
    for (const type of FINGER_EVENTS)
      addEventListener(type, () => setFinger(touch.finger), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  const place = finger && { left: `${finger.origin.x}px`, top: `${finger.origin.y}px` };
  return (
    <div class={finger ? 'stick held' : 'stick'} style={{ '--radius': `${STICK_RADIUS}px`, ...place }}>
      <i style={{ translate: finger && `${finger.x - finger.origin.x}px ${finger.y - finger.origin.y}px` }} />
    </div>
  );
}

/** Buttons follow pointer events, not clicks: a second finger never clicks. */
export function TouchControls({ run, touch }: { run: Run; touch: Touch }): VNode {
  const { world } = run;
  const { Player } = world.components;
  const ship = query(world, [Player])[Math.max(0, run.purpose.seats.indexOf('touch'))];
  const pressNova = (): void => {
    touch.novaPressed = true;
  };
  return (
    <>
      {world.state.flight === 'thrust' && <Stick touch={touch} />}
      <button
        type="button"
        class={Player.nova[ship] >= 1 ? 'nova-button ready' : 'nova-button'}
        style={{ '--charge': Player.nova[ship].toFixed(2) }}
        onPointerDown={pressNova}
      >
        Nova
      </button>
    </>
  );
}

/** A mouse must click it: one that only lets go of fire over it does not pause. */
export function PauseButton({ pause }: { pause(): void }): VNode {
  return (
    <button
      type="button"
      class="pause-button"
      aria-label="Pause"
      onPointerUp={({ pointerType }) => pointerType !== 'mouse' && pause()}
      onClick={pause}
    />
  );
}
