import { effect } from '@preact/signals';
import type { Activities } from '../activity/activities.js';
import type { Activity } from '../activity/activity.js';
import type { Sound } from '../audio/sound.js';
import { tameGestures } from '../page/gestures.js';
import { HistoryBack } from '../page/history-back.js';
import { padSetupScreen } from '../ui/screens/pad-setup.js';
import type { Devices } from './devices.js';
import { FireGuard, POINTER } from './fire-guard.js';
import type { KeyHandlers } from './input-map.js';
import { KeyRouter } from './key-router.js';
import { itemToRefocus, type MenuMove, navigate } from './menu-navigation.js';
import { PadRouter } from './pad-router.js';

/** Sends every press to the current activity, until the game is halted. Returns what to call once a frame. */
export function routeInput(
  activities: Activities,
  devices: Devices,
  sound: Sound,
  shortcuts: KeyHandlers,
  halted: AbortSignal,
): (now: number) => void {
  const current = (): Activity => activities.current;
  const guard = new FireGuard(() => current().input.isFlying);
  const moveInMenu = (move: MenuMove): void => {
    // A click beside the menu drops the focus.
    itemToRefocus(current().screens.top.focusIndex)?.focus({ preventScroll: true });
    navigate(move, () => sound.effect('menu-move'));
  };
  const keys = new KeyRouter(devices, guard, moveInMenu, shortcuts);
  const pads = new PadRouter(devices, guard, moveInMenu, (index) => {
    sound.unlock();
    current().interrupt?.();
    current().screens.open(padSetupScreen(index));
  });
  devices.keyboard.onPress = (event, codes) => halted.aborted || keys.press(current(), event, codes);
  routeHistory(current, devices, halted);
  routePointer(devices, guard, sound);
  tameGestures(current, guard, devices.touch);

  return (now) => {
    keys.poll(current());
    if (devices.mouse.isHeld || devices.touch.finger) guard.note(POINTER);
    pads.poll(current, now);
    // The style sheet dims a guarded menu, and lets clicks pass through it.
    const { classList } = document.documentElement;
    classList.toggle('still-firing', guard.guardsAny);
    classList.toggle('still-clicking', guard.guards(POINTER));
  };
}

function routeHistory(current: () => Activity, devices: Devices, halted: AbortSignal): void {
  const staysInGame = (): boolean => !halted.aborted && !current().screens.top.isHome;
  const history = new HistoryBack(staysInGame, () => {
    const { input, screens } = current();
    if (input.historyBack) input.historyBack();
    else if (devices.capture) devices.capture.cancel();
    else screens.back();
  });
  effect(() => {
    if (staysInGame()) history.arm();
  });
}

function routePointer(devices: Devices, guard: FireGuard, sound: Sound): void {
  const notePress = ({ pointerType, target }: PointerEvent): void => {
    devices.notePress(pointerType === 'mouse' ? 'mouse' : 'touch');
    if (!(target as Element).closest?.('.pause-button')) guard.note(POINTER);
  };
  addEventListener('pointerdown', notePress, true);
  // A touch counts as permission for sound only once it lifts.
  addEventListener('pointerup', () => sound.unlock());
}
