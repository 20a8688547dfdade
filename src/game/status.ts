import { bulletsOf } from '../core/bullets.js';
import { countEntities } from '../core/entities.js';
import type { Outcome } from '../core/state.js';
import type { World } from '../core/world.js';
import { allShips } from '../systems/player/ships.js';
import { total } from '../systems/scoring/tally.js';

export interface PlayerStatus {
  x: number;
  y: number;
  health: number;
  hitsTaken: number;
}

export interface Status {
  stage: string;
  tick: number;
  outcome: Outcome;
  score: number;
  /** Everything alive, bullets included. */
  entities: number;
  bullets: number;
  players: PlayerStatus[];
}

export function scoreOf(world: World): number {
  return world.setup.score + total(world, 'score');
}

export function status(world: World): Status {
  const { Position, Health } = world.components;
  const { state } = world;
  return {
    stage: world.content.stage.id,
    tick: state.tick,
    outcome: state.outcome,
    score: scoreOf(world),
    entities: countEntities(world),
    bullets: bulletsOf(world).length,
    players: allShips(world).map((ship, player) => ({
      x: Position.x[ship],
      y: Position.y[ship],
      health: Health.current[ship],
      hitsTaken: state.tallies[player].hitsTaken,
    })),
  };
}
