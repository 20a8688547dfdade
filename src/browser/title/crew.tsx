import type { VNode } from 'preact';
import { LIMITS } from '../../content/limits.js';
import type { Seat } from '../../game/profile/controls.js';
import { useCrew, useDevices, useScreens } from '../ui/contexts.js';
import { Icon } from '../ui/icon.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { BackButton, Button } from '../ui/widgets.js';
import { ShipChoice } from './ship-choice.js';

const SEAT_NAMES = { left: 'Keyboard, left', right: 'Keyboard, right', mouse: 'Mouse', touch: 'Touch' };
const seatName = (seat: Seat): string => (typeof seat === 'number' ? `Pad ${seat + 1}` : SEAT_NAMES[seat]);

const JOINING = { mouse: 'Join with the mouse', touch: 'Join by touch' };

/** It stays once pressed, or Fly solo would slide under the pointer. */
function PointerSeat({ seat }: { seat: keyof typeof JOINING }): VNode | null {
  const crew = useCrew();
  if (crew.canJoin(seat)) return <Button label={JOINING[seat]} sound={null} onPress={() => crew.join(seat)} />;
  return crew.has(seat) ? <Button label={`${SEAT_NAMES[seat]}: leave`} onPress={() => crew.leave(seat)} /> : null;
}

export const crewScreen = (): Screen => ({ name: 'crew', Content: CrewMenu });

function CrewMenu(): VNode {
  const screens = useScreens();
  const devices = useDevices();
  const crew = useCrew();
  const { members } = crew;
  const keyboard = (['left', 'right'] as const)
    .filter((seat) => crew.canJoin(seat))
    .map((seat) => devices.nameOf('fire', seat));
  const keysOf = (seat: Seat): string => {
    if (seat === 'touch') return 'Drag to move';
    const keys = (['up', 'left', 'down', 'right'] as const).map((action) => devices.nameOf(action, seat));
    const move = seat === 'mouse' ? 'Point' : typeof seat === 'number' ? 'Stick' : keys.join(' ');
    return [move, devices.nameOf('fire', seat), devices.nameOf('nova', seat)].join(' · ');
  };
  const hasMouse = devices.mouse.place !== undefined || matchMedia('(any-pointer: fine)').matches;
  const flySolo = (): void => {
    crew.disband();
    screens.close();
  };
  return (
    <Menu
      title="Players"
      kicker={`Press ${[...keyboard, 'fire on a pad'].join(', or ')} to join`}
      backButton={false}
      actions={
        <>
          <BackButton label="Done" primary />
          {hasMouse && <PointerSeat seat="mouse" />}
          {navigator.maxTouchPoints > 0 && <PointerSeat seat="touch" />}
          {members.length > 0 && <Button label="Fly solo" onPress={flySolo} />}
        </>
      }
    >
      <ol class="seats">
        {Array.from({ length: LIMITS.players }, (_, i) => (
          <li key={i} class={members[i] ? `player-${i + 1}` : 'empty'}>
            <Icon sprite={`marker-${i + 1}`} size={1.8} />
            <b>{members[i] ? seatName(members[i].seat) : 'Open'}</b>
            <small>{members[i] && keysOf(members[i].seat)}</small>
          </li>
        ))}
      </ol>
      {members.length > 1 &&
        members.map((member, i) => (
          <ShipChoice
            key={member.seat}
            label={`Player ${i + 1}`}
            value={member.ship}
            onChange={(ship) => crew.change(member.seat, { ship })}
          />
        ))}
    </Menu>
  );
}
