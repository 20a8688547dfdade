import { signal } from '@preact/signals';
import type { Command } from '../../core/commands.js';
import type { World } from '../../core/world.js';
import { type Action, DEFAULT_PAD, type KeyBindings, type KeySet, type Seat } from '../../game/profile/controls.js';
import type { Profile } from '../../game/profile/profile.js';
import { allShips } from '../../systems/player/ships.js';
import type { Sound } from '../audio/sound.js';
import type { Layout } from '../view/layout.js';
import type { Capture } from './input-map.js';
import { Keyboard } from './keyboard.js';
import { Mouse } from './mouse.js';
import { KeyNames, MOUSE_NAMES, padInputName } from './names.js';
import { stick } from './pad-reading.js';
import { type Pad, Pads } from './pads.js';
import { Touch } from './touch.js';

/** A pad is its number. */
export type Device = 'keyboard' | 'mouse' | 'touch' | number;

const steers = ({ x, y }: Command): boolean => Boolean(x || y);

/** Turns keyboard, mouse, pads and touch into one command for each player. */
export class Devices {
  readonly keyboard: Keyboard;
  readonly pads: Pads;
  readonly mouse = new Mouse(() => {
    this.inUse = 'mouse';
  });
  readonly touch = new Touch();
  readonly keyNames = new KeyNames();
  capture: Capture | undefined;
  private readonly lastUsed = signal<Device>(matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard');
  /** Pads whose nova button, which is also Back, has not been seen released since play started. */
  private novaHeldOver = new Set<number>();

  /** `keySets` gives the sets of keys that are in force. */
  constructor(
    private readonly profile: () => Profile,
    keySets: () => KeySet[],
    private readonly sound: Sound,
  ) {
    this.keyboard = new Keyboard(() => keySets().flatMap((set) => Object.values(this.keys[set]).flat()));
    this.pads = new Pads(profile);
  }

  get keys(): Profile['keys'] {
    return this.profile().keys;
  }

  /** The last to be used. Prompts name it. */
  get inUse(): Device {
    return this.lastUsed.value;
  }

  set inUse(device: Device) {
    this.lastUsed.value = device;
  }

  /** Call it for any press: it skips the title's flourish, wakes the sound, and switches the prompts. */
  notePress(device: Device): void {
    document.documentElement.classList.add('settled');
    this.sound.unlock();
    this.inUse = device;
  }

  /** Call it once a tick. With no seats, the one player has every device. */
  commands(world: World, seats: readonly Seat[], layout: Layout): Command[] {
    const { keys, options } = this.profile();
    const ships = allShips(world);
    const fromSeat = (seat: Seat, player: number): Command => {
      if (seat === 'touch') return this.touch.command(world, ships[player], layout.scale);
      if (seat === 'mouse') return this.mouse.command(world, ships[player], layout);
      return typeof seat === 'number' ? this.fromPad(this.pads.at(seat)) : this.fromKeys(keys[seat]);
    };
    const commands = seats.length > 0 ? seats.map(fromSeat) : [this.fromAll((seat) => fromSeat(seat, 0))];
    this.keyboard.forgetTaps();
    return options.autoFire ? commands.map((command) => ({ ...command, fire: true })) : commands;
  }

  /** Call it when play starts: a press that worked a menu must not act in the game too. */
  forgetPresses(seats: readonly Seat[]): void {
    this.keyboard.forgetTaps();
    this.mouse.forgetTaps();
    this.touch.releaseAll();
    this.novaHeldOver = new Set(this.pads.all.map(({ gamepad }) => gamepad.index));
    if (seats.length === 0 && typeof this.inUse !== 'number') this.pads.rest();
  }

  releaseAll(): void {
    this.keyboard.releaseAll();
    this.mouse.releaseAll();
    this.touch.releaseAll();
  }

  /** The key or button for an action, on a seat's device or else the one in use. */
  nameOf(action: Action, seat?: Seat): string {
    const device = seat ?? this.inUse;
    if (typeof device === 'number') {
      const pad = this.pads.connected.find(({ index }) => index === device);
      const [input] = ((pad && this.pads.bindingsOf(pad)) ?? DEFAULT_PAD)[action];
      return input ? padInputName(input, pad?.mapping !== '') : 'unbound';
    }
    const onMouse = device === 'mouse' && MOUSE_NAMES[action];
    if (onMouse) return onMouse;
    const [code] = this.keys[device === 'left' || device === 'right' ? device : 'solo'][action];
    return code ? this.keyNames.of(code) : 'unbound';
  }

  /** The buttons of every device count, so a hand on each can share them. Only one device steers. */
  private fromAll(fromSeat: (seat: Seat) => Command): Command {
    const keys = this.fromKeys(this.keys.solo);
    if (steers(keys) || this.inUse === 'touch' || typeof this.inUse === 'number') this.mouse.rest();
    if (steers(keys) || this.inUse === 'touch' || this.inUse === 'mouse') this.pads.rest();
    const all = [
      keys,
      fromSeat('mouse'),
      this.inUse === 'touch' ? fromSeat('touch') : {},
      ...this.pads.all.map((pad) => this.fromPad(pad)),
    ];
    const { x, y } = all.find(steers) ?? {};
    const any = (button: 'fire' | 'focus' | 'nova'): boolean => all.some((command) => command[button]);
    return { x, y, fire: any('fire'), focus: any('focus'), nova: any('nova') };
  }

  private fromKeys(keys: KeyBindings): Command {
    const down = (action: Action): boolean => this.keyboard.isDown(keys[action]);
    const axis = (less: Action, more: Action): number => Number(down(more)) - Number(down(less));
    return {
      x: axis('left', 'right'),
      y: axis('up', 'down'),
      fire: down('fire'),
      focus: down('focus'),
      nova: down('nova'),
    };
  }

  private fromPad(pad: Pad | undefined): Command {
    if (!pad?.bindings) return {};
    const { gamepad, bindings, held, restsAt } = pad;
    if (!held.includes('nova')) this.novaHeldOver.delete(gamepad.index);
    return {
      ...(!restsAt && stick(gamepad, bindings, this.profile().options.deadZone)),
      fire: held.includes('fire'),
      focus: held.includes('focus'),
      nova: held.includes('nova') && !this.novaHeldOver.has(gamepad.index),
    };
  }
}
