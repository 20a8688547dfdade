import { LIMITS } from '../../content/limits.js';
import { ACTIONS, type Action, type KeySet, type Seat } from '../../game/profile/controls.js';
import type { Device } from '../input/devices.js';
import { type MenuMove, navigate } from '../input/menu-navigation.js';
import type { Pad } from '../input/pads.js';
import type { App } from './app.js';
import { stepOnce } from './frame-loop.js';
import { toggleFullscreen } from './fullscreen.js';
import { noteHeldButtons, noteKey, opensUnasked, padButton } from './guarding.js';
import { interrupt, pause, resume, retry, rewind } from './runs.js';

// What each press means, on the screen that is showing.

const MENU_KEYS: Record<string, MenuMove> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  KeyW: 'up',
  KeyS: 'down',
  KeyA: 'left',
  KeyD: 'right',
  Enter: 'choose',
  NumpadEnter: 'choose',
  Space: 'choose',
  KeyZ: 'choose',
};
const KEYS_WHILE_TYPING = ['ArrowUp', 'ArrowDown', 'Escape'];
/** In flight the browser keeps only these. Others would scroll a page that embeds the game, or start a search of it. */
const BROWSER_KEYS = /^(F\d|Browser|Audio|Media|Escape)/;

/** Call it for any press: it skips the title's flourish, wakes the sound, and switches the prompts. */
export function noteDevice(app: App, device: Device): void {
  document.documentElement.classList.add('settled');
  app.sound.unlock();
  if (app.devices.inUse === device) return;
  app.devices.inUse = device;
  app.changed();
}

export function keyPressed(app: App, event: KeyboardEvent, codes: string[]): void {
  const { code, repeat } = event;
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text';
  if (app.screen.name === 'fault' || event.isComposing || (isTyping && !KEYS_WHILE_TYPING.includes(code))) return;
  noteDevice(app, 'keyboard');
  const isEscape = codes.includes('Escape');
  if (app.capture) {
    event.preventDefault();
    if (repeat) return;
    if (isEscape) app.capture.cancel();
    else if (code) app.capture.key?.(code);
    return;
  }
  const isFor = (set: KeySet, action: Action): boolean =>
    app.profile.keys[set][action].some((bound) => codes.includes(bound));
  const actions = ACTIONS.filter((action) => app.keySets.some((set) => isFor(set, action)));
  const isPlaying = app.screen.name === 'playing';
  const move = isPlaying ? undefined : codes.map((each) => MENU_KEYS[each]).find(Boolean);
  if (move || code === 'F9' || (isPlaying && (actions.length > 0 || !BROWSER_KEYS.test(code)))) event.preventDefault();
  // A key that is still held when a menu opens must not choose in it.
  if (noteKey(app, codes).isIgnored || (repeat && (!move || move === 'choose'))) return;
  const seat = (['left', 'right'] as const).find((set) => isFor(set, 'fire') && canJoin(app, set));
  if (code === 'F9') toggleFullscreen(app);
  else if (app.debug && code === 'Backquote') app.debug.held = !app.debug.held;
  else if (app.debug && code === 'Period') stepOnce(app);
  else if (isPlaying) act(app, isEscape ? ['pause'] : actions);
  else if (isEscape) goBack();
  else if (seat) join(app, seat);
  else if (move) moveInMenu(app, move);
  else actOverMenu(app, actions);
}

export function isAtTitle(app: App): boolean {
  return app.screen.name === 'title';
}

/** Pauses, or steps back a menu. Says whether the game took it, which on the title it does not. */
export function browserWentBack(app: App): boolean {
  if (isAtTitle(app) || app.screen.name === 'fault') return false;
  if (app.screen.name === 'playing') interrupt(app);
  // It never resumes, since a swipe is easily made twice.
  else if (app.screen.name === 'paused') app.replace({ ...app.screen, reason: 'To leave, choose Quit to title.' });
  else if (app.capture) app.capture.cancel();
  else goBack();
  return true;
}

/** Call it once a frame. */
export function pollDevices(app: App, now: number): void {
  const { pads } = app.devices;
  const count = pads.all.length;
  for (const lost of pads.poll(now)) padLost(app, lost);
  if (pads.all.length !== count) app.changed();
  noteHeldButtons(app);
  if (app.capture) {
    app.capture.poll?.();
    return;
  }
  for (const pad of pads.all) {
    if (pad.stirred || pad.menuPressed.length > 0) padPressed(app, pad);
    else if (pad.pressed.length > 0 && app.screen.name === 'playing') act(app, pad.pressed);
  }
}

function padPressed(app: App, pad: Pad): void {
  const { index } = pad.gamepad;
  if (!pad.bindings) {
    app.sound.unlock();
    if (app.screen.name === 'pad-setup') return;
    interrupt(app);
    app.open({ name: 'pad-setup', pad: index });
    return;
  }
  noteDevice(app, index);
  if (takeEmptySeat(app, index)) return;
  if (app.screen.name === 'playing') {
    act(app, pad.pressed);
    return;
  }
  for (const action of pad.menuPressed) {
    if (opensUnasked(app.screen) && app.fireGuard.guards(padButton(index, action))) continue;
    if (action === 'nova') goBack();
    else if (action === 'fire' && canJoin(app, index)) join(app, index);
    else if (action === 'fire') moveInMenu(app, 'choose');
    else if (action === 'up' || action === 'down' || action === 'left' || action === 'right') moveInMenu(app, action);
    else actOverMenu(app, [action]);
  }
}

function padLost(app: App, index: number): void {
  const seats = app.run?.purpose.seats ?? [];
  const wasFlying = seats.length > 0 ? seats.includes(index) : app.devices.inUse === index;
  if (wasFlying) interrupt(app, 'A pad was disconnected. Plug it in again, or press a button on another, to rejoin.');
  if (app.screen.name === 'pad-setup' && app.screen.pad === index) app.back();
  else app.capture?.cancel();
  if (app.devices.inUse === index) app.devices.inUse = 'keyboard';
}

/** A pad that comes back may have a new number, so any spare pad takes over from one that has gone. */
function takeEmptySeat(app: App, index: number): boolean {
  const seats = app.run?.purpose.seats ?? [];
  const empty = seats.findIndex((seat) => typeof seat === 'number' && !app.devices.pads.at(seat));
  if (empty < 0 || seats.includes(index)) return false;
  for (const member of app.crew) if (member.seat === seats[empty]) member.seat = index;
  seats[empty] = index;
  app.sound.effect('join');
  if (app.screen.name === 'paused') app.replace({ ...app.screen, reason: `Player ${empty + 1} is back.` });
  return true;
}

/** Only on the crew screen, and only once. */
export function canJoin({ screen, crew }: App, seat: Seat): boolean {
  return screen.name === 'crew' && crew.length < LIMITS.players && crew.every((member) => member.seat !== seat);
}

export function join(app: App, seat: Seat): void {
  app.crew.push({ seat, ship: app.profile.ship });
  app.sound.effect('join');
  app.changed();
}

function act(app: App, actions: Action[]): void {
  if (actions.includes('pause')) pause(app);
  else practise(app, actions);
}

function actOverMenu(app: App, actions: Action[]): void {
  if (app.screen.name === 'paused' && actions.includes('pause')) resume(app);
  else if (app.screen.name === 'results') practise(app, actions);
}

function practise(app: App, actions: Action[]): void {
  if (app.run?.purpose.mode !== 'practice') return;
  if (actions.includes('rewind')) rewind(app);
  else if (actions.includes('retry')) retry(app);
}

function moveInMenu(app: App, move: MenuMove): void {
  if (navigate(move)) app.sound.effect('menu-move');
}

/** Presses whichever button the screen marks as its way back. */
function goBack(): void {
  document.querySelector<HTMLElement>('.menu [data-back]')?.click();
}
