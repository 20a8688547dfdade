import type { Command } from '../../core/commands.js';
import { inSpawnOrder } from '../../core/entities.js';
import type { World } from '../../core/world.js';
import { type Action, DEFAULT_PAD, type KeyBindings, type Seat } from '../../game/profile/controls.js';
import type { Profile } from '../../game/profile/profile.js';
import { Keyboard } from './keyboard.js';
import { KeyNames, padInputName } from './names.js';
import { PRESSED, stick, strength } from './pad-reading.js';
import { type Pad, Pads } from './pads.js';
import { Touch } from './touch.js';

/** A pad is its number. */
export type Device = 'keyboard' | 'touch' | number;

/** Turns keyboard, pads and touch into one command for each player. */
export class Devices {
  readonly keyboard: Keyboard;
  readonly pads: Pads;
  readonly touch = new Touch();
  readonly keyNames = new KeyNames();
  /** The last to be used. Prompts name it. */
  inUse: Device = matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';
  /** Pads whose nova button, which is also Back, has not been seen released since play started. */
  private novaHeldOver = new Set<number>();

  constructor(
    private readonly profile: () => Profile,
    keyPressed: (event: KeyboardEvent) => void,
  ) {
    this.keyboard = new Keyboard(keyPressed);
    this.pads = new Pads((id) => profile().pads.find((pad) => pad.id === id)?.bindings);
  }

  /** Call it once a tick. With no seats, the one player has every device. */
  commands(world: World, seats: readonly Seat[], scale: number): Command[] {
    const { keys, options } = this.profile();
    const ships = inSpawnOrder(world, world.components.Player);
    const touched = (player: number): Command => this.touch.command(world, ships[player], scale);
    const fromSeat = (seat: Seat, player: number): Command => {
      if (seat === 'touch') return touched(player);
      return typeof seat === 'number' ? this.fromPad(this.pads.at(seat)) : this.fromKeys(keys[seat]);
    };
    const commands =
      seats.length > 0
        ? seats.map(fromSeat)
        : [
            combine([
              this.fromKeys(keys.solo),
              ...this.pads.all.map((pad) => this.fromPad(pad)),
              this.inUse === 'touch' ? touched(0) : {},
            ]),
          ];
    this.keyboard.forgetTaps();
    return options.autoFire ? commands.map((command) => ({ ...command, fire: true })) : commands;
  }

  /** Call it when play starts: a press that worked a menu must not act in the game too. */
  forgetPresses(): void {
    this.keyboard.forgetTaps();
    this.touch.releaseAll();
    this.novaHeldOver = new Set(this.pads.all.map(({ gamepad }) => gamepad.index));
  }

  releaseAll(): void {
    this.keyboard.releaseAll();
    this.touch.releaseAll();
  }

  /** The key or button for an action, on a seat's device or else the one in use. */
  nameOf(action: Action, seat?: Seat): string {
    const device = seat ?? this.inUse;
    if (typeof device === 'number') {
      const pad = this.pads.at(device);
      const [input] = (pad?.bindings ?? DEFAULT_PAD)[action];
      return input ? padInputName(input, pad?.gamepad.mapping !== '') : 'unbound';
    }
    const [code] = this.profile().keys[device === 'left' || device === 'right' ? device : 'solo'][action];
    return code ? this.keyNames.of(code) : 'unbound';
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
    const { gamepad, bindings } = pad;
    const down = (action: Action): boolean => strength(gamepad, bindings[action]) > PRESSED;
    if (!down('nova')) this.novaHeldOver.delete(gamepad.index);
    const nova = down('nova') && !this.novaHeldOver.has(gamepad.index);
    return { ...stick(gamepad, bindings), fire: down('fire'), focus: down('focus'), nova };
  }
}

function combine(commands: Command[]): Command {
  const sum = (axis: 'x' | 'y'): number => commands.reduce((total, command) => total + (command[axis] ?? 0), 0);
  const any = (button: 'fire' | 'focus' | 'nova'): boolean => commands.some((command) => command[button]);
  return { x: sum('x'), y: sum('y'), fire: any('fire'), focus: any('focus'), nova: any('nova') };
}
