import { hasComponent } from 'bitecs';
import { cos, RADIANS_PER_DEGREE, sin } from '../core/maths.js';
import { query } from '../core/query.js';
import { inView } from '../core/space.js';
import { TICKS_PER_SECOND } from '../core/state.js';
import type { World } from '../core/world.js';
import { LONG_AGO } from '../prefabs/look.js';
import { isGuarded } from './combat/guard.js';
import { Animator } from './drawing/animator.js';
import { chooseClip } from './drawing/clips.js';
import { flashOf } from './drawing/flashes.js';
import { appearanceOf, artRadius } from './drawing/looks.js';
import { drawBullets } from './drawing/particles.js';
import type { EntityView, Scene } from './drawing/scene.js';

/** Beyond a sprite's own reach: room for camera shake, and for a camera that is between two ticks. */
const CULL_MARGIN = 260;
/** A beam's art is this much wider than the part that hurts. */
const BEAM_GLOW = 1.7;

/** Gives each visible entity a sprite and each bullet a particle, `alpha` of the way through the last tick. */
export function renderSystem<Texture>(world: World, scene: Scene<Texture>, alpha = 1): void {
  const { Look, Spawn, Position } = world.components;
  const drawn = new Set<number>();
  for (const entity of query(world, [Look, Position])) {
    if (!mayShow(world, scene, entity)) continue;
    drawn.add(Spawn.order[entity]);
    draw(world, entity, viewOf(world, scene, entity), alpha);
  }
  for (const [order, view] of scene.views) {
    if (drawn.has(order)) continue;
    scene.releaseSprite(view.sprite);
    scene.views.delete(order);
  }
  drawBullets(world, scene, alpha);
}

function mayShow<Texture>(world: World, scene: Scene<Texture>, entity: number): boolean {
  const { Position, Look, Beam } = world.components;
  const [x, y] = [Position.x[entity], Position.y[entity]];
  // A beam's position is only its source.
  if (inView(world, x, y, -CULL_MARGIN) || hasComponent(world, entity, Beam)) return true;
  const { sheet } = scene.art(world.tables.sprites.names[Look.sprite[entity]]);
  return inView(world, x, y, -CULL_MARGIN - artRadius(sheet) * appearanceOf(world, entity, sheet).scale);
}

function viewOf<Texture>(world: World, scene: Scene<Texture>, entity: number): EntityView<Texture> {
  const { Look, Spawn } = world.components;
  const [name, layer] = [world.tables.sprites.names[Look.sprite[entity]], Look.layer[entity]];
  const old = scene.views.get(Spawn.order[entity]);
  if (old?.name === name && old.layer === layer) return old;
  if (old) scene.releaseSprite(old.sprite);
  const art = scene.art(name);
  const animator = new Animator(art.sheet, art.tag);
  const view = {
    name,
    layer,
    art,
    animator,
    sprite: scene.takeSprite(layer),
    drawnAt: world.state.tick - 1,
    firedAt: Look.firedAt[entity],
    flashedAt: LONG_AGO,
  };
  scene.views.set(Spawn.order[entity], view);
  return view;
}

function draw<Texture>(world: World, entity: number, view: EntityView<Texture>, alpha: number): void {
  const { Position, Look, Player, Downed, Beam } = world.components;
  const { sprite, animator, art } = view;
  const { tick } = world.state;
  const now = tick - 1 + alpha;
  chooseClip(world, entity, view);
  animator.update((Math.max(0, now - view.drawnAt) * 1000) / TICKS_PER_SECOND);
  view.drawnAt = now;

  const { bright, shudders } = flashOf(world, entity, view);
  const blinking =
    hasComponent(world, entity, Player) && isGuarded(world, entity) && !hasComponent(world, entity, Downed);
  const { scale, opacity, tint } = appearanceOf(world, entity, art.sheet);
  sprite.texture = (bright ? art.flashes : art.textures)[animator.frame];
  sprite.x = Position.previousX[entity] + (Position.x[entity] - Position.previousX[entity]) * alpha;
  sprite.y = Position.previousY[entity] + (Position.y[entity] - Position.previousY[entity]) * alpha;
  if (shudders) sprite.x += tick % 2 === 0 ? 1 : -1;
  sprite.rotation = (Look.rotation[entity] - Look.spin[entity] * (1 - alpha)) * RADIANS_PER_DEGREE;
  sprite.alpha = opacity * (blinking && tick % 12 < 6 ? 0.7 : 1);
  sprite.tint = tint;
  sprite.scale.x = scale * (Look.flipX[entity] ? -1 : 1);
  sprite.scale.y = scale * (Look.flipY[entity] ? -1 : 1);
  if (hasComponent(world, entity, Beam)) stretchBeam(world, entity, view);
}

function stretchBeam<Texture>(world: World, beam: number, { sprite, art }: EntityView<Texture>): void {
  const { Beam } = world.components;
  const { w, h } = art.sheet.frames[0].frame;
  sprite.x += (cos(Beam.angle[beam]) * Beam.length[beam]) / 2;
  sprite.y += (sin(Beam.angle[beam]) * Beam.length[beam]) / 2;
  const lit = Beam.warning[beam] <= 0;
  // It burns for half its width beyond each end.
  sprite.scale.x = (Beam.length[beam] + (lit ? Beam.width[beam] : 0)) / w;
  sprite.scale.y = lit ? (Beam.width[beam] * BEAM_GLOW) / h : 1;
}
