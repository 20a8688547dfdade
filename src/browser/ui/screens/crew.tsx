import type { VNode } from 'preact';
import { LIMITS } from '../../../content/limits.js';
import type { Seat } from '../../../game/profile/controls.js';
import { canJoin, join } from '../../app/controller.js';
import { useApp } from '../context.js';
import { Menu } from '../menu.js';
import { ShipChoice } from '../preflight.js';
import { Button, Icon } from '../widgets.js';

const SEAT_NAMES = { left: 'Keyboard, left', right: 'Keyboard, right', mouse: 'Mouse', touch: 'Touch' };
const seatName = (seat: Seat): string => (typeof seat === 'number' ? `Pad ${seat + 1}` : SEAT_NAMES[seat]);

const JOINING = { mouse: 'Join with the mouse', touch: 'Join by touch' };

/** It stays once pressed, or Fly solo would slide under the pointer. */
function PointerSeat({ seat }: { seat: keyof typeof JOINING }): VNode | null {
  const app = useApp();
  const leave = (): void => {
    app.crew = app.crew.filter((member) => member.seat !== seat);
    app.changed();
  };
  if (canJoin(app, seat)) return <Button label={JOINING[seat]} sound={null} onPress={() => join(app, seat)} />;
  return app.crew.some((member) => member.seat === seat) ? (
    <Button label={`${SEAT_NAMES[seat]}: leave`} onPress={leave} />
  ) : null;
}

export function Crew(): VNode {
  const app = useApp();
  const { crew, devices } = app;
  const keyboard = (['left', 'right'] as const)
    .filter((seat) => canJoin(app, seat))
    .map((seat) => devices.nameOf('fire', seat));
  const keysOf = (seat: Seat): string => {
    if (seat === 'touch') return 'Drag to move';
    const keys = (['up', 'left', 'down', 'right'] as const).map((action) => devices.nameOf(action, seat));
    const move = seat === 'mouse' ? 'Point' : typeof seat === 'number' ? 'Stick' : keys.join(' ');
    return [move, devices.nameOf('fire', seat), devices.nameOf('nova', seat)].join(' · ');
  };
  const hasMouse = devices.mouse.place !== undefined || matchMedia('(any-pointer: fine)').matches;
  const flySolo = (): void => {
    app.crew = [];
    app.back();
  };
  return (
    <Menu
      title="Players"
      kicker={`Press ${[...keyboard, 'fire on a pad'].join(', or ')} to join`}
      back={null}
      actions={
        <>
          <Button label="Done" primary isBack onPress={() => app.back()} />
          {hasMouse && <PointerSeat seat="mouse" />}
          {navigator.maxTouchPoints > 0 && <PointerSeat seat="touch" />}
          {crew.length > 0 && <Button label="Fly solo" onPress={flySolo} />}
        </>
      }
    >
      <ol class="seats">
        {Array.from({ length: LIMITS.players }, (_, i) => (
          <li key={i} class={crew[i] ? `player-${i + 1}` : 'empty'}>
            <Icon sprite={`marker-${i + 1}`} size={1.8} />
            <b>{crew[i] ? seatName(crew[i].seat) : 'Open'}</b>
            <small>{crew[i] && keysOf(crew[i].seat)}</small>
          </li>
        ))}
      </ol>
      {crew.length > 1 &&
        crew.map((member, i) => (
          <ShipChoice
            key={member.seat}
            label={`Player ${i + 1}`}
            value={member.ship}
            onChange={(ship) => {
              member.ship = ship;
              app.changed();
            }}
          />
        ))}
    </Menu>
  );
}
