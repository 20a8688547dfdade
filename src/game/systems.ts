import type { System, World } from '../core/world.js';
import { oneContactAtATime } from '../systems/combat/rounds.js';
import {
  armourSystem,
  attachmentSystem,
  barrierSystem,
  beamSystem,
  blinkSystem,
  blockerSystem,
  bossSystem,
  bulletScriptSystem,
  cameraSystem,
  chainSystem,
  chaseSystem,
  collisionDetectionSystem,
  confinementSystem,
  courseSystem,
  damageSystem,
  dashSystem,
  deathSystem,
  departureSystem,
  diveSystem,
  dockingSystem,
  driftSystem,
  explosiveSystem,
  firingSystem,
  flankSystem,
  flightSystem,
  focusSystem,
  formationSystem,
  gateSystem,
  goalSystem,
  gravitySystem,
  guidanceSystem,
  hatchSystem,
  hoverSystem,
  huggingSystem,
  impactSystem,
  leavingSystem,
  lifetimeSystem,
  magnetSystem,
  mendSystem,
  movementSystem,
  muzzleSystem,
  novaEndSystem,
  novaSystem,
  orbitSystem,
  outcomeSystem,
  overdriveSystem,
  pathSystem,
  patrolSystem,
  pickupSystem,
  poseSystem,
  postingSystem,
  pressureSystem,
  questSystem,
  rammingSystem,
  regenerationSystem,
  remainsSystem,
  revivalSystem,
  rewardSystem,
  scrollSystem,
  seekerSystem,
  spawningSystem,
  squeezeSystem,
  stardustSystem,
  supplySystem,
  swerveSystem,
  tailSystem,
  terrainSystem,
  trailSystem,
  trapSystem,
  weaveSystem,
  wingmanSystem,
  zigzagSystem,
} from '../systems/index.js';

/** Contacts become hits, hits cost health, what has none dies, and its killer is paid. It follows whatever can hurt. */
export const combatSystem = oneContactAtATime(impactSystem, damageSystem, deathSystem, rewardSystem, remainsSystem);

/** One tick, phase by phase. The render system is not here: it runs once a frame, and changes nothing. */
export const SYSTEMS = {
  /** What enters. */
  spawning: [barrierSystem, pressureSystem, spawningSystem, postingSystem, gateSystem, supplySystem, hatchSystem],
  /** What players do. */
  players: [flightSystem, focusSystem, novaSystem, combatSystem, novaEndSystem],
  /** How enemies bend their courses. */
  behaviour: [hoverSystem, swerveSystem, chaseSystem, zigzagSystem, dashSystem, blinkSystem],
  /** Their velocities, from their courses or their places in a group. */
  navigation: [
    courseSystem,
    weaveSystem,
    trapSystem,
    formationSystem,
    diveSystem,
    departureSystem,
    dockingSystem,
    patrolSystem,
    pathSystem,
    leavingSystem,
    tailSystem,
    attachmentSystem,
    muzzleSystem,
    combatSystem,
  ],
  firing: [
    armourSystem,
    mendSystem,
    huggingSystem,
    firingSystem,
    wingmanSystem,
    guidanceSystem,
    seekerSystem,
    bulletScriptSystem,
  ],
  /** The last changes to velocity. */
  forces: [gravitySystem, magnetSystem, stardustSystem],
  motion: [
    confinementSystem,
    movementSystem,
    scrollSystem,
    terrainSystem,
    cameraSystem,
    squeezeSystem,
    trailSystem,
    flankSystem,
    orbitSystem,
    driftSystem,
    poseSystem,
  ],
  /** Bullets first, then beams and bodies among what the bullets have left. */
  collision: [
    blockerSystem,
    collisionDetectionSystem,
    combatSystem,
    explosiveSystem,
    beamSystem,
    rammingSystem,
    combatSystem,
    pickupSystem,
    goalSystem,
  ],
  aftermath: [bossSystem, combatSystem, revivalSystem, regenerationSystem, chainSystem, overdriveSystem],
  /** The dead are removed here, so nothing later may kill. */
  cleanup: [lifetimeSystem, outcomeSystem, questSystem],
} as const satisfies Record<string, readonly System[]>;

export type Phase = keyof typeof SYSTEMS;

export const PHASES = Object.keys(SYSTEMS) as Phase[];

/** The bullets' part of the collision phase, as one system: it finds their contacts, and hurts, kills and scores. */
export function collisionSystem(world: World): void {
  collisionDetectionSystem(world);
  combatSystem(world);
}
