import type { Content } from '../content.js';
import type { Path } from '../errors.js';
import type { Step, StepOf } from '../schema/script.js';
import { TILES, type TileMap } from '../tile-map.js';
import { type Reason, type Warning, warn } from './warning.js';

type Tally = Record<string, number>;

/** Gates that never open. `placed` is every step that the stage can play, with its place in the file. */
export function gateWarnings({ enemies }: Content, placed: [Step, Path][], map: TileMap): Warning[] {
  const steps = placed.map(([step]) => step);
  const tallies: Record<string, Tally> = {};
  const reachable = (shut = ''): Tally => (tallies[shut] ??= reachableTiles(map, shut));
  const reasonOf = ({ tile, lock, cycle }: StepOf<'gates'>): Reason => {
    const opensAnyway = cycle || steps.some((step) => step.do === 'open' && step.tile === tile);
    if (!lock) return !opensAnyway && 'these never open: give them a "lock", a "cycle" or an "open" step';
    const hasKey = steps.some(
      (step) => step.do === 'populate' && step.tile === lock && enemies[step.enemy].shots !== 'glance',
    );
    if (!hasKey) return `the "lock" never opens: no step stands anything that can be destroyed on "${lock}"`;
    const isBehind = !opensAnyway && (reachable(tile)[lock] ?? 0) < reachable()[lock];
    return isBehind && `the "lock" is behind these gates: no ship can get to every "${lock}" tile while they are shut`;
  };
  return placed.flatMap(([step, at]) => (step.do === 'gates' ? warn(at, reasonOf(step)) : []));
}

/** How many tiles of each character can be flown to from the start, without crossing those with the mark `shut`. */
function reachableTiles(map: TileMap, shut: string): Tally {
  const [start] = map.find(TILES.start);
  const reached = new Set([Math.floor(start.y / map.tile) * map.columns + Math.floor(start.x / map.tile)]);
  const enter = (column: number, row: number): void => {
    const isOpen = map.contains(column, row) && !map.isSolid(column, row) && map.at(column, row) !== shut;
    if (isOpen) reached.add(row * map.columns + column);
  };
  const tally: Tally = {};
  for (const index of reached) {
    const [column, row] = [index % map.columns, Math.floor(index / map.columns)];
    const written = map.at(column, row);
    tally[written] = (tally[written] ?? 0) + 1;
    for (const side of [-1, 1]) {
      enter(column + side, row);
      enter(column, row + side);
    }
  }
  return tally;
}
