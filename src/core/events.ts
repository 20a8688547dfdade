import type { Components } from '../components/index.js';
import type { State } from './state.js';

export type EventType =
  | 'shot'
  | 'enemy-shot'
  | 'hit'
  | 'deflect'
  | 'blast'
  | 'wall'
  | 'bullet-cleared'
  | 'beam-warning'
  | 'beam'
  | 'destroyed'
  | 'part-lost'
  | 'score'
  | 'dive'
  | 'march'
  | 'warp'
  | 'mend'
  | 'player-hit'
  | 'player-down'
  | 'revive'
  | 'graze'
  | 'nova'
  | 'nova-ready'
  | 'overdrive'
  | 'overdrive-end'
  | 'stardust'
  | 'explosion'
  | 'secret'
  | 'wingman'
  | 'wingman-lost'
  | 'wingman-shot'
  | 'block'
  | 'chain'
  | 'chain-lost'
  | 'pickup'
  | 'boss-warning'
  | 'boss-phase'
  | 'phase-bonus'
  | 'bonus-lost'
  | 'hug-warning'
  | 'boss-destroyed'
  | 'midboss-warning'
  | 'boss-leaves'
  | 'phase-timeout'
  | 'gate'
  | 'scrape'
  | 'shift'
  | 'radio'
  | 'objective-lost'
  | 'pressure'
  | 'quest'
  | 'notice'
  | 'hint'
  | 'time-low'
  | 'cleared'
  | 'failed';

/** Something that happened, for pictures and sound to follow. No system reads one. */
export interface GameEvent {
  type: EventType;
  /** The tick that it happened in, counted from 0. */
  tick: number;
  x: number;
  y: number;
  player?: number;
  /** A radius, an angle, a score or a count, as the type implies. */
  value?: number;
  name?: string;
}

type Details = Partial<Omit<GameEvent, 'type' | 'tick'>>;

/** What emitting needs of a world. */
interface EventSource {
  readonly components: Components;
  state: State;
  events: GameEvent[];
}

export function emit(world: EventSource, type: EventType, { x = 0, y = 0, player, value, name }: Details = {}): void {
  world.events.push({ type, tick: world.state.tick, x, y, player, value, name });
}

/** Emits an event where an entity is. */
export function emitAt(
  world: EventSource,
  type: EventType,
  entity: number,
  { player, value, name }: Details = {},
): void {
  const { Position } = world.components;
  emit(world, type, { x: Position.x[entity], y: Position.y[entity], player, value, name });
}
