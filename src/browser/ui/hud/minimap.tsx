import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Store } from '../../../components/store.js';
import { scrolls } from '../../../content/script-facts.js';
import type { TileMap } from '../../../content/tile-map.js';
import { clamp } from '../../../core/maths.js';
import { query } from '../../../core/query.js';
import type { World } from '../../../core/world.js';

/** A map that scrolls is too long to show whole, so the minimap has this many views of it. */
const VIEWS_SHOWN = 3;

/** Where the script chooses the way, there is nothing to find but objectives. */
export function needsMinimap(world: World): boolean {
  const isInArena = world.state.camera.locked && !world.state.scroll;
  if (isInArena) return false;
  return !scrolls(world.content) || query(world, [world.components.Objective]).length > 0;
}

/** The solid tiles, as one rectangle for each run in a row. */
function outline(map: TileMap): string {
  let path = '';
  for (let row = 0; row < map.rows; row++) {
    const solids = Array.from({ length: map.columns }, (_, column) => Number(map.isSolid(column, row))).join('');
    for (const run of solids.matchAll(/1+/g)) path += `M${run.index} ${row}h${run[0].length}v1.05h-${run[0].length}z`;
  }
  return path;
}

/** Terrain, players, pickups and objectives, each kind with a shape of its own. */
export function Minimap({ world, map }: { world: World; map: TileMap }): VNode {
  const { Position, Player, Pickup, Objective } = world.components;
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  const terrain = useMemo(() => outline(map), [map]);
  const tiles = (pixels: number): number => Math.round((pixels / map.tile) * 2) / 2;
  const views = scrolls(world.content) ? VIEWS_SHOWN : Infinity;
  const shown = (corner: number, view: number, extent: number): [first: number, count: number] => {
    const count = Math.min(extent, (view * views) / map.tile);
    return [clamp(tiles(corner + view / 2) - count / 2, 0, extent - count), count];
  };
  const [[left, columns], [top, rows]] = [shown(camera.x, width, map.columns), shown(camera.y, height, map.rows)];
  const marks = (component: Store, kind: (i: number) => string, shape: string): VNode[] =>
    query(world, [component]).map((entity, i) => (
      <path
        key={entity}
        class={kind(i)}
        d={shape}
        transform={`translate(${tiles(Position.x[entity])} ${tiles(Position.y[entity])}) scale(${Math.max(columns, rows) / 100})`}
      />
    ));
  return (
    <svg class="minimap" viewBox={`${left} ${top} ${columns} ${rows}`} role="img" aria-label="Minimap">
      <path class="ground" d={terrain} />
      <rect x={tiles(camera.x)} y={tiles(camera.y)} width={width / map.tile} height={height / map.tile} />
      {marks(Objective, () => 'objective', 'M-1.700-2.200h3.400v3.400h-3.400z')}
      {marks(Pickup, () => 'prize', 'M0-2 1.500 0 0 2-1.500 0z')}
      {marks(Player, (i) => `ship player-${i + 1}`, 'M-1.800 0a1.800 1.800 0 1 0 3.600 0a1.800 1.800 0 1 0-3.600 0')}
    </svg>
  );
}
