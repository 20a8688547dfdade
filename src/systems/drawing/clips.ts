import { hasComponent } from 'bitecs';
import type { World } from '../../core/world.js';
import { isGuarded } from '../combat/guard.js';
import type { EntityView } from './scene.js';

const BANKING_SPEED = 1.5;
/** Clips for a sprite that shows its damage, from whole to nearly gone. It may have any of them. */
const WEAR = ['intact', 'worn', 'damaged', 'wrecked'];

/** Plays the clip that suits an entity's state. A sprite that lacks the clip just keeps its default. */
export function chooseClip<Texture>(world: World, entity: number, view: EntityView<Texture>): void {
  const { animator } = view;
  const firedAt = world.components.Look.firedAt[entity];
  const justFired = firedAt !== view.firedAt;
  view.firedAt = firedAt;
  const tag = view.art.tag === undefined ? lastingTag(world, entity, view) : undefined;
  // Firing frames show an undamaged hull, so they interrupt only that stage of wear.
  const isFiring = tag === WEAR[0] && (justFired ? animator.has('fire') : animator.isOn('fire'));
  if (tag !== undefined && animator.has(tag) && !isFiring) {
    if (!animator.isOn(tag)) animator.play(tag, { hold: true });
  } else if (justFired && animator.has('fire')) {
    animator.play('fire', { repeat: 1 });
  } else if (!animator.isOnDefault && !animator.isOn('fire')) {
    animator.play();
  }
}

function lastingTag<Texture>(world: World, entity: number, { animator }: EntityView<Texture>): string | undefined {
  const { Player, Command, Velocity, Armour, Enemy, Gate, Barrier } = world.components;
  if (hasComponent(world, entity, Player)) {
    if (world.state.flight === 'thrust') return Command.y[entity] < 0 ? 'thrust' : undefined;
    if (Math.abs(Velocity.x[entity]) < BANKING_SPEED) return undefined;
    return Velocity.x[entity] < 0 ? 'left' : 'right';
  }
  if (hasComponent(world, entity, Armour) && isGuarded(world, entity)) return 'closed';
  if (hasComponent(world, entity, Gate) && hasComponent(world, entity, Barrier)) return 'closed';
  if (!animator.has(WEAR[0]) || !hasComponent(world, entity, Enemy)) return undefined;
  const stages = WEAR.filter((tag) => animator.has(tag));
  return stages[Math.min(stages.length - 1, Math.floor(damageShare(world, entity) * stages.length))];
}

/** From 0 to 1, over all of a boss's phases. */
export function damageShare(world: World, enemy: number): number {
  const { Health, Boss, Enemy } = world.components;
  const lost = 1 - Math.max(0, Health.current[enemy]) / Health.max[enemy];
  const phases = world.tables.enemies.kinds[Enemy.kind[enemy]].boss?.phases.length;
  return phases && hasComponent(world, enemy, Boss) ? (Boss.phase[enemy] + lost) / phases : lost;
}
