import type { Content } from '../content.js';
import type { EnemyKind } from '../schema/enemy.js';
import { type Entry, formsOf, loopsForEver, type Way } from './cast.js';
import type { Reason } from './warning.js';

const CARRIED: Partial<Record<Way, string>> = {
  boss: 'a boss moves as its phases say',
  part: 'a part moves with what it is mounted on',
  tail: 'a segment follows its head',
  formation: 'a member of a formation keeps to its slot',
};

/** Why each field that concerns motion would do nothing, for an enemy that comes into play in one way. */
export function idleMotion(content: Content, kind: EnemyKind, entry: Entry): Record<string, Reason> {
  const { way } = entry;
  const isRider = way === 'part' || way === 'tail';
  const disbands = content.stage.script.flatMap((step) =>
    way === 'formation' && step.do === 'disband' ? [step.path] : [],
  );
  const first = way === 'boss' ? formsOf(kind).map(({ path }) => path) : (entry.paths ?? [kind.path]);
  const paths = (isRider ? [] : [...first, ...disbands]).flatMap((name) => (name ? [content.paths[name]] : []));
  const isOnPath = paths.length > 0;

  // A formation that disbands sets its members free.
  const carried = disbands.length === 0 && CARRIED[way];
  const held = carried || (isOnPath && paths.every(loopsForEver) && 'its path never ends');
  const still = !isOnPath && kind.speed === 0 && 'it has no "speed"';
  const noCourse = held || (kind.falls && 'what "falls" follows no course') || still;
  const turnsToFace = isOnPath || way === 'tail' || (way === 'formation' && kind.dive?.path) || !noCourse;
  return {
    'hover swerve chase zigzag weave dash': noCourse,
    speed: isOnPath ? paths.every(({ speed }) => speed) && 'its path has a "speed" of its own' : carried,
    falls: held,
    trap: held || (!noCourse && 'its course holds it up: give it no "speed"'),
    blink: (isRider || !carried) && held,
    terrain: held || (!kind.falls && !kind.trap && still),
    path: isRider ? carried : entry.paths && 'the step that brings it in gives it another',
    faces: !turnsToFace && noCourse,
    spin: turnsToFace && !carried && kind.faces && 'it "faces" the way that it goes',
    dive: way !== 'formation' && 'it is in no formation',
    clings: way !== 'tile' && 'no "populate" step stands it on a tile',
  };
}
