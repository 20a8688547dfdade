// Small stages with maps, each with one thing for a pilot to cope with.
import { enemyWith, stageWith } from '../../content/stages.js';

const SIDEWAYS = { version: 2, heading: 'right', field: { width: 640, height: 400 } };
export const THRUST = { flight: 'thrust', gravity: 0.15 };
const UNTIL_HALT = { do: 'await', until: 'halt', wait: 2 };
const BLOCK = enemyWith({ sprite: 'crate', role: 'wall', health: 8 });
const LOCK = enemyWith({ sprite: 'gate-lock', radius: 14, health: 6, clings: true });
export const LOCKS = [
  { do: 'populate', enemy: 'lock', tile: 'k' },
  { do: 'gates', tile: 'g', lock: 'k' },
];

/** Ten rows, with a floor, a ceiling, a start and room at each end, around eight that are given. */
function tunnel(picture) {
  const middle = picture.trim().split(/\s+/);
  const rows = middle.map((row, i) => `...${i === 4 ? 'S' : '.'}${'.'.repeat(12)}${row}${'.'.repeat(15)}`);
  return ['#'.repeat(rows[0].length), ...rows, '#'.repeat(rows[0].length)];
}

export function scrolling(picture, { speed = 2, hurts = true, steps = [], ...fields } = {}) {
  return stageWith({
    ...SIDEWAYS,
    map: { hurts, rows: tunnel(picture) },
    script: [{ do: 'scroll', speed }, ...steps, UNTIL_HALT],
    ...fields,
  });
}

/** The same stage, flown up the screen. */
export function upright(stage) {
  const { rows } = stage.map;
  const turned = [...rows[0]].map((_, column) => rows.map((row) => row[column]).join('')).reverse();
  return { ...stage, heading: 'up', field: { width: 400, height: 640 }, map: { ...stage.map, rows: turned } };
}

export const SLALOM = `
  ##..........##......
  ##..........##......
  ##..........##......
  ##....##....##....##
  ##....##....##....##
  ......##..........##
  ......##..........##
  ......##..........##`;

export const WINDING = `
  ######.......#######
  #####.........######
  ####....###....#####
  ...#...#####....####
  ......#######.......
  .....#########......
  ####################
  ####################`;

/** The way straight on is wide, and ends blind. */
export const DEAD_END = `
  .........
  .........
  #########
  ........#
  ........#
  ........#
  ........#
  ........#`;

export const breakable = (fields = {}) =>
  scrolling('### www www ### ### ### ### ###', {
    enemies: { block: BLOCK },
    steps: [{ do: 'populate', enemy: 'block', tile: 'w' }],
    ...fields,
  });

export const cycling = (cycle = { open: 100, closed: 100 }, fields = {}) =>
  scrolling('# g g # # # # #', { speed: 1.5, steps: [{ do: 'gates', tile: 'g', cycle }], ...fields });

export const locked = (fields = {}) =>
  scrolling('k...# ....# ....# ....g ....g ....# ....# .k..#', {
    speed: 1.5,
    enemies: { lock: LOCK },
    steps: LOCKS,
    ...fields,
  });

/** A map to roam, with a depot behind the tiles marked `g`. */
export function cave(steps, { hurts = false, picture = VAULT, ...fields } = {}) {
  return stageWith({
    ...SIDEWAYS,
    ...THRUST,
    timeLimit: 3600,
    enemies: { block: BLOCK, lock: LOCK },
    map: { hurts, rows: picture.trim().split(/\s+/) },
    script: [{ do: 'populate', enemy: 'depot', tile: 'T' }, ...steps, { do: 'await', until: 'objectives' }],
    ...fields,
  });
}

/** The lock is out of sight of both the start and the gate. */
const VAULT = `
  ########################################
  #.........................#............#
  #.........................#............#
  #..............S..........g............#
  #.........................g............#
  #.........................#............#
  #######...#################............#
  #######...#################............#
  #######...#################.......T....#
  #######...##############################
  #######...##############################
  #..............#########################
  #..............#########################
  #.k............#########################
  ########################################`;

/** A view that goes right and then down, with the ship still pointing right. */
export const BEND = stageWith({
  ...SIDEWAYS,
  map: {
    hurts: true,
    rows: [
      '#'.repeat(22),
      ...['.', '.', 'S', '.', '.', '.', '.', '.'].map((start) => `#..${start}${'.'.repeat(17)}#`),
      ...Array(3).fill(`${'#'.repeat(15)}......#`),
      ...Array(9).fill(`${'#'.repeat(7)}${'.'.repeat(14)}#`),
    ],
  },
  script: [{ do: 'scroll', speed: 2 }, UNTIL_HALT, { do: 'scroll', speed: 1.5, towards: 'down' }, UNTIL_HALT],
});

/** The same, with the depot so near the gate that it could be shot from outside. */
export const CELL = VAULT.replace('T', '.').replace('g....', 'g.T..');
