import type { VNode } from 'preact';
import { TOO_HEAVY } from '../../content/warnings/load.js';
import { TICKS_PER_SECOND } from '../../core/state.js';
import type { Activities } from '../activity/activities.js';
import { useHudFrame, useMessages, useScreens } from './contexts.js';
import { messageScreen } from './screens/message.js';
import { Button } from './widgets.js';

const ALERT_TICKS = 6 * TICKS_PER_SECOND;

/** Over the start of a stage that has warnings. They never hold it up. */
export function WarningAlert({ activities }: { activities: Activities }): VNode | null {
  useHudFrame();
  const { top } = useScreens();
  const { warnings } = useMessages();
  if (top.name !== 'playing' || warnings.length === 0 || activities.current.world.state.tick >= ALERT_TICKS)
    return null;
  const gravest = warnings.find((line) => line.includes(TOO_HEAVY)) ?? warnings[0];
  return <p class="warning">{`Warning: ${gravest}${warnings.length > 1 ? '. The pause menu has more.' : ''}`}</p>;
}

/** For the pause menu. */
export function WarningsButton(): VNode | null {
  const screens = useScreens();
  const { warnings } = useMessages();
  const open = (): void => screens.open(messageScreen('Warnings', warnings.join('\n')));
  return warnings.length > 0 ? <Button label="Warnings" onPress={open} /> : null;
}
