import type { World } from './world.js';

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
  | 'chain'
  | 'chain-lost'
  | 'pickup'
  | 'boss-warning'
  | 'boss-phase'
  | 'boss-destroyed'
  | 'pressure'
  | 'quest'
  | 'notice'
  | 'hint'
  | 'time-low'
  | 'cleared'
  | 'failed';

/** Something that happened this tick, for pictures and sound to follow. No system reads one. */
export interface GameEvent {
  type: EventType;
  x: number;
  y: number;
  player?: number;
  /** A radius, an angle, a score or a count, as the type implies. */
  value?: number;
  name?: string;
}

type Details = Partial<Omit<GameEvent, 'type'>>;

export function emit(world: World, type: EventType, { x = 0, y = 0, player, value, name }: Details = {}): void {
  world.events.push({ type, x, y, player, value, name });
}

/** Emits an event where an entity is. */
export function emitAt(world: World, type: EventType, entity: number, { player, value, name }: Details = {}): void {
  const { Position } = world.components;
  world.events.push({ type, x: Position.x[entity], y: Position.y[entity], player, value, name });
}
