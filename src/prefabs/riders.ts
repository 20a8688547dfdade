import { hasComponent } from 'bitecs';
import { GunSpan, Layer } from '../components/values.js';
import type { EnemyKind, ExtraGun, Part } from '../content/schema/enemy.js';
import { attach, detach } from '../core/attach.js';
import { createActor, hasRoomForActor } from '../core/entities.js';
import { cos, type Point, sin } from '../core/maths.js';
import { query } from '../core/query.js';
import { offsetOn, posePart, turnOf } from '../core/riders.js';
import { inwardAngle } from '../core/space.js';
import { RULE_SPRITES, type World } from '../core/world.js';
import { assembleBody } from './body.js';
import { attachGun, FIRST_SHOT_TICKS } from './gun.js';
import { attachLook, LONG_AGO } from './look.js';

/** Gives an enemy the guns, parts and tail of its kind, as far as there is room. `angle` is the way it sets off. */
export function mountRiders(world: World, host: number, kind: EnemyKind, angle: number): void {
  mountGuns(world, host, kind.guns, GunSpan.life);
  mountParts(world, host, kind.parts);
  if (kind.tail) mountTail(world, host, kind.tail, angle);
}

export function mountParts(world: World, parent: number, parts: readonly Part[]): void {
  const { Attachment, Shielding, Spawn, Look } = world.components;
  const missing = withTwins(parts).filter((part) => !isMounted(world, parent, part));
  for (const { enemy, angle, orbit, sway, swing, shields, x, y, flipX, flipY } of missing) {
    const part = addRider(world, parent, enemy, offsetOn(world, parent, { x, y }, turnOf(world, parent)));
    if (part === undefined) return;
    const hand = flipX || flipY ? -1 : 1;
    attach(world, part, Attachment, {
      ...{ parent: Spawn.order[parent], x, y, orbit, sway, flipX, flipY },
      angle: angle * hand,
      swing: swing && swing.angle * hand,
      period: swing?.period ?? 1,
      lag: swing?.lag,
    });
    if (shields) attach(world, part, Shielding);
    if (Look.layer[parent] !== Layer.ground || Look.layer[part] !== Layer.ground) Look.layer[part] = Layer.parts;
    posePart(world, part, parent, turnOf(world, parent));
    mountRiders(world, part, world.content.enemies[enemy], inwardAngle(world));
  }
}

/** Whether an earlier phase's part still stands there. Those in orbit never meet. */
function isMounted(world: World, parent: number, { enemy, x, y, orbit }: Part): boolean {
  const { Attachment, Enemy, Spawn } = world.components;
  const isSame = (other: number): boolean =>
    Attachment.parent[other] === Spawn.order[parent] &&
    Enemy.kind[other] === world.tables.enemies.idOf(enemy) &&
    Attachment.x[other] === x &&
    Attachment.y[other] === y &&
    Attachment.orbit[other] === 0;
  return orbit === 0 && query(world, [Attachment]).some(isSame);
}

function mountTail(world: World, head: number, tail: NonNullable<EnemyKind['tail']>, angle: number): void {
  const { Segment, Spawn } = world.components;
  const { spacing, count, tip } = tail;
  const links: string[] = [...Array(count).fill(tail.enemy), ...(tip ? [tip] : [])];
  links.forEach((enemy, index) => {
    const behind = (index + 1) * spacing;
    const segment = addRider(world, head, enemy, { x: -cos(angle) * behind, y: -sin(angle) * behind });
    if (segment === undefined) return;
    attach(world, segment, Segment, { head: Spawn.order[head], spacing, behind });
    world.state.trails[Spawn.order[head]] ??= [
      { x: cos(angle) * spacing * links.length, y: sin(angle) * spacing * links.length },
    ];
    mountRiders(world, segment, world.content.enemies[enemy], angle);
  });
}

/** Each gun is an entity, with a cooldown of its own. It shows only as it warns of a volley. */
export function mountGuns(
  world: World,
  parent: number,
  guns: readonly ExtraGun[],
  span: number,
  rest = FIRST_SHOT_TICKS,
): void {
  const { Muzzle, Position, Spawn, Health, Cooldown } = world.components;
  for (const { pattern, delay, x, y } of withTwins(guns)) {
    if (!hasRoomForActor(world)) return;
    const offset = offsetOn(world, parent, { x, y }, turnOf(world, parent));
    const gun = createActor(world, Position.x[parent] + offset.x, Position.y[parent] + offset.y);
    attach(world, gun, Muzzle, { parent: Spawn.order[parent], x, y, span });
    // Nothing can hurt it. This holds the guard that it shares with its parent.
    attach(world, gun, Health, { current: 1, max: 1, hurtAt: LONG_AGO });
    attachLook(world, gun, RULE_SPRITES.muzzle, { layer: Layer.beams, opacity: 0 });
    attachGun(world, gun, pattern, rest + delay);
    // A cue is no time for jitter.
    if (span === GunSpan.volley) Cooldown.ticks[gun] = 0;
    shareAnchor(world, gun, parent);
  }
}

function addRider(world: World, host: number, enemy: string, offset: Point): number | undefined {
  if (!hasRoomForActor(world)) return undefined;
  const { Position, Solid } = world.components;
  const rider = assembleBody(world, {
    enemy,
    pace: 0,
    x: Position.x[host] + offset.x,
    y: Position.y[host] + offset.y,
  });
  detach(world, rider, Solid);
  shareAnchor(world, rider, host);
  return rider;
}

function shareAnchor(world: World, rider: number, host: number): void {
  const { Anchored } = world.components;
  if (hasComponent(world, host, Anchored)) attach(world, rider, Anchored);
}

/** Each mount, followed by its mirror image if it has one. */
function withTwins<Mount extends Point & { mirror?: 'x' | 'y' }>(
  mounts: readonly Mount[],
): (Mount & { flipX: number; flipY: number })[] {
  return mounts.flatMap((mount) => {
    const own = { ...mount, flipX: 0, flipY: 0 };
    if (!mount.mirror) return [own];
    return [own, mount.mirror === 'x' ? { ...own, x: -own.x, flipX: 1 } : { ...own, y: -own.y, flipY: 1 }];
  });
}
