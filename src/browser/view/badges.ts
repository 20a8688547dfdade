import { hasComponent } from 'bitecs';
import { clipOf } from '../../content/sprites/parts.js';
import { type Point, RADIANS_PER_DEGREE } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { angleBetween, isOnScreen, nearestOf } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { isGuarded } from '../../systems/combat/guard.js';
import type { PixiScene } from './pixi-scene.js';

export const BADGE_SPRITES = [
  'hitbox',
  'hitbox-dot',
  'shield',
  'pointer',
  'marker-1',
  'marker-2',
  'marker-3',
  'marker-4',
];

const HITBOX_ART_RADIUS = 3.5;
const POINTER_DISTANCE = 62;
const RING_ART_RADIUS = 60;
const ACCESSORY_FRAME_TICKS = 6;

/** Draws what goes with each ship: accessory, shield, number, hitbox, and the arrow to the nearest objective. */
export function drawBadges(
  world: World,
  { badges, atlas }: PixiScene,
  drawnAt: (entity: number) => Point,
  showHitbox: boolean,
): void {
  const { Player, Owner, Command, Downed, Hitbox, Objective, Look } = world.components;
  const { tuning, accessories } = world.content;
  const { accessory } = world.setup.loadout;
  badges.clear();
  for (const ship of query(world, [Player])) {
    const { x, y } = drawnAt(ship);
    if (world.setup.players > 1)
      badges.stamp(atlas.still(`marker-${Owner.player[ship] + 1}`), { x: x + 26, y: y + 22 });
    if (hasComponent(world, ship, Downed)) {
      const scale = tuning.reviveRadius / RING_ART_RADIUS;
      if (world.setup.players === 1) continue;
      badges.stamp(atlas.still('fx-ring'), { x, y, scale, alpha: 0.45 });
      badges.stamp(atlas.still('fx-ring'), { x, y, scale: (scale * Downed.revival[ship]) / tuning.reviveTicks });
      continue;
    }
    if (accessory) {
      const art = atlas.art(accessories[accessory].sprite);
      const { from, to } = clipOf(art);
      const turn = world.state.heading === 'up' ? 0 : 90 * Player.facing[ship];
      const frame = from + (Math.floor(world.state.tick / ACCESSORY_FRAME_TICKS) % (to - from + 1));
      badges.stamp(art.textures[frame], { x, y, rotation: (turn + Look.rotation[ship]) * RADIANS_PER_DEGREE });
    }
    if (isGuarded(world, ship)) badges.stamp(atlas.still('shield'), { x, y, alpha: 0.8 });
    if (showHitbox || Command.focus[ship])
      badges.stamp(atlas.still('hitbox'), { x, y, scale: Hitbox.radius[ship] / HITBOX_ART_RADIUS });
    else badges.stamp(atlas.still('hitbox-dot'), { x, y });
    const objective = nearestOf(world, ship, query(world, [Objective]));
    if (objective === undefined) continue;
    const rotation = angleBetween(world, ship, objective) * RADIANS_PER_DEGREE;
    const place = { x: x + Math.cos(rotation) * POINTER_DISTANCE, y: y + Math.sin(rotation) * POINTER_DISTANCE };
    badges.stamp(atlas.still('pointer'), { ...place, rotation, alpha: isOnScreen(world, objective) ? 0.35 : 0.95 });
  }
}
