import type { Content } from '../content.js';
import type { TileMap } from '../tile-map.js';
import { type Warning, warn } from './warning.js';

/** Bosses that stand inside a wall. The view's place is known only in an arena, or on a map that it all but fills. */
export function stationWarnings({ stage: { script, field }, enemies }: Content, map: TileMap): Warning[] {
  const isOneScreen = map.width - field.width < map.tile && map.height - field.height < map.tile;
  return script.flatMap((step, index) => {
    if (step.do !== 'boss' && step.do !== 'midboss') return [];
    const corner = (step.do === 'boss' && step.arena) || (isOneScreen && { column: 0, row: 0 });
    const { boss, radius } = enemies[step.enemy];
    if (!corner || !boss) return [];
    const buried = boss.phases.find(({ x = boss.x, y = boss.y, path, patrol }) => {
      const [left, top] = [corner.column * map.tile + x * field.width, corner.row * map.tile + y * field.height];
      const isSolid = (across: number, down: number): boolean =>
        map.blocks(left + across * (radius + patrol.width), top + down * (radius + patrol.height));
      return !path && isSolid(0, 0) && [-1, 1].every((side) => isSolid(side, 0) && isSolid(0, side));
    });
    return warn(
      ['script', index],
      buried && `in "${buried.name}", the boss stands inside a wall, which stops all shots`,
    );
  });
}
