import type { VNode } from 'preact';
import { tableOf } from '../../game/modes/banking.js';
import type { Run } from '../../game/modes/run.js';
import { table } from '../../game/profile/scores.js';
import type { Debugger } from '../activity/debugger.js';
import type { Announcer } from '../feedback/announcer.js';
import { useDevices, useHudFrame, useProfiles, useScreens } from '../ui/contexts.js';
import { Hud } from '../ui/hud/hud.js';
import type { Screen } from '../ui/screen-stack.js';
import { PauseButton, TouchControls } from './touch-controls.js';

interface Props {
  run: Run;
  announcer: Announcer;
  debug?: Debugger;
  pause(): void;
}

export const playingScreen = (props: Props): Screen => ({
  name: 'playing',
  Hud: () => <RunHud {...props} />,
  back: null,
});

function RunHud({ run, announcer, debug, pause }: Props): VNode {
  useHudFrame();
  const devices = useDevices();
  const { scores } = useProfiles().profile;
  const isFlying = !useScreens().isCovered;
  const { inUse, mouse, touch } = devices;
  const { seats, mode, campaign } = run.purpose;
  const byTouch = inUse === 'touch' || seats.includes('touch');
  const byPointer = byTouch || mouse.place !== undefined;
  const aiming = isFlying && mouse.isSteering && !run.pilot && (seats.length === 0 || seats.includes('mouse'));
  const classes = Object.entries({ 'by-touch': byTouch, 'by-pointer': byPointer, aiming }).flatMap(([name, holds]) =>
    holds ? name : [],
  );
  const key = tableOf(run);
  const novaKey = (player: number): string | undefined =>
    run.pilot || (seats[player] ?? inUse) === 'touch' ? undefined : devices.nameOf('nova', seats[player]);
  return (
    <Hud
      world={run.world}
      mode={run.pilot ? `${run.pilot} pilot` : mode}
      topScore={key && (table(scores, key)[0]?.score ?? 0)}
      savedXp={campaign?.xp}
      novaKey={novaKey}
      announcer={announcer}
      debug={debug}
      classes={classes}
    >
      {byPointer && isFlying && (
        <div class="touch">
          {byTouch && <TouchControls run={run} touch={touch} />}
          <PauseButton pause={pause} />
        </div>
      )}
    </Hud>
  );
}
