import type { World } from '../core/world.js';
import { armourSystem } from '../systems/armour.js';
import { attachmentSystem } from '../systems/attachment.js';
import { beamSystem } from '../systems/beam.js';
import { blinkSystem } from '../systems/blink.js';
import { bossSystem } from '../systems/boss.js';
import { cameraSystem } from '../systems/camera.js';
import { chainSystem } from '../systems/chain.js';
import { chaseSystem } from '../systems/chase.js';
import { collisionSystem } from '../systems/collision.js';
import { confinementSystem } from '../systems/confinement.js';
import { courseSystem } from '../systems/course.js';
import { dashSystem } from '../systems/dash.js';
import { diveSystem } from '../systems/dive.js';
import { firingSystem } from '../systems/firing.js';
import { flightSystem } from '../systems/flight.js';
import { formationSystem } from '../systems/formation.js';
import { gravitySystem } from '../systems/gravity.js';
import { hatchSystem } from '../systems/hatch.js';
import { hoverSystem } from '../systems/hover.js';
import { lifetimeSystem } from '../systems/lifetime.js';
import { magnetSystem } from '../systems/magnet.js';
import { mendSystem } from '../systems/mend.js';
import { movementSystem } from '../systems/movement.js';
import { novaSystem } from '../systems/nova.js';
import { outcomeSystem } from '../systems/outcome.js';
import { patrolSystem } from '../systems/patrol.js';
import { pickupSystem } from '../systems/pickup.js';
import { poseSystem } from '../systems/pose.js';
import { pressureSystem } from '../systems/pressure.js';
import { questSystem } from '../systems/quest.js';
import { rammingSystem } from '../systems/ramming.js';
import { regenerationSystem } from '../systems/regeneration.js';
import { revivalSystem } from '../systems/revival.js';
import { spawningSystem } from '../systems/spawning.js';
import { steeringSystem } from '../systems/steering.js';
import { supplySystem } from '../systems/supply.js';
import { swerveSystem } from '../systems/swerve.js';
import { terrainSystem } from '../systems/terrain.js';
import { trapSystem } from '../systems/trap.js';
import { weaveSystem } from '../systems/weave.js';
import { zigzagSystem } from '../systems/zigzag.js';

/** One tick, in order. The render system is not here: it runs once a frame, and changes nothing. */
export const SYSTEMS: readonly ((world: World) => void)[] = [
  // What enters
  pressureSystem,
  spawningSystem,
  supplySystem,
  hatchSystem,

  // What players do
  flightSystem,
  novaSystem,

  // Where enemies go
  hoverSystem,
  swerveSystem,
  chaseSystem,
  zigzagSystem,
  dashSystem,
  blinkSystem,
  courseSystem,
  weaveSystem,
  trapSystem,
  formationSystem,
  diveSystem,
  patrolSystem,
  attachmentSystem,

  // Fire
  armourSystem,
  mendSystem,
  firingSystem,
  steeringSystem,

  // Motion
  gravitySystem,
  magnetSystem,
  confinementSystem,
  movementSystem,
  terrainSystem,
  cameraSystem,
  poseSystem,

  // What touches what
  collisionSystem,
  beamSystem,
  rammingSystem,
  pickupSystem,

  // What follows
  bossSystem,
  revivalSystem,
  regenerationSystem,
  chainSystem,

  // The dead are swept here, so nothing below may kill
  lifetimeSystem,
  outcomeSystem,
  questSystem,
];
