import { hasComponent } from 'bitecs';
import { attach } from '../../core/attach.js';
import { isDead, markDead } from '../../core/entities.js';
import { type Contact, drain, type Graze, type Shot } from '../../core/queues.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';
import { isVulnerable } from '../player/ships.js';
import { hitOnShip } from './damage.js';
import { drainHealth } from './death.js';
import { blast, burst, strikeEnemy } from './shots.js';

/** Decides what each contact comes to: a hit, a graze, further contacts, or nothing. */
export function impactSystem(world: World): void {
  for (const contact of drain(world.queues.contacts)) resolve(world, contact);
}

function resolve(world: World, contact: Contact): void {
  switch (contact.type) {
    case 'shot':
      if (hasComponent(world, contact.target, world.components.Player)) strikeShip(world, contact);
      else strikeEnemy(world, contact);
      break;
    case 'blast':
      blast(world, contact);
      break;
    case 'burst':
      burst(world, contact);
      break;
    case 'graze':
      graze(world, contact);
      break;
    case 'ram':
      ram(world, contact.enemy, contact.ship);
      break;
    case 'touch':
      touch(world, contact.ship);
      break;
    case 'crush':
      drainHealth(world, contact.cover);
      break;
    case 'hit':
      world.queues.hits.push(contact.hit);
      break;
  }
}

function strikeShip(world: World, { bullet, target }: Shot): void {
  if (isDead(world, bullet) || !isVulnerable(world, target)) return;
  markDead(world, bullet);
  touch(world, target);
}

/** With a full nova, the hit waits a few ticks for it to be pressed. */
function touch(world: World, ship: number): void {
  const { Player, Reprieve } = world.components;
  if (!isVulnerable(world, ship)) return;
  if (Player.nova[ship] >= 1) attach(world, ship, Reprieve, { ticks: world.content.tuning.lateNovaTicks });
  else world.queues.hits.push(hitOnShip(world, ship));
}

/** The enemy is hurt first, so a kill that fills the nova earns the ship its reprieve. */
function ram(world: World, enemy: number, ship: number): void {
  if (isDead(world, enemy) || !isVulnerable(world, ship)) return;
  const { hits, contacts } = world.queues;
  hits.push({ target: enemy, damage: world.content.tuning.ramDamage, player: world.components.Owner.player[ship] });
  if (kindOf(world, enemy).role !== 'harmless') contacts.push({ type: 'touch', ship });
}

/** A bullet pays each ship once. */
function graze(world: World, { ship, bullet }: Graze): void {
  const { Bullet, Owner } = world.components;
  if (!isVulnerable(world, ship)) return;
  if (bullet !== undefined) {
    const mark = 1 << Owner.player[ship];
    if (isDead(world, bullet) || Bullet.grazed[bullet] & mark) return;
    Bullet.grazed[bullet] |= mark;
  }
  world.queues.rewards.push({ type: 'graze', ship });
}
