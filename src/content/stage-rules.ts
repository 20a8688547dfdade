import type { Content } from './content.js';
import { InputError, type Path, unknownName } from './errors.js';
import type { FlightPath } from './schema/path.js';
import type { Step } from './schema/script.js';
import type { Stage } from './schema/stage.js';
import { hasGravity, mapOf } from './script-facts.js';
import { flightFault, stepFault } from './step-rules.js';

/** What breaks the rules that span several fields, which a schema cannot state. A bad map throws. */
export function stageFaults(content: Content): InputError[] {
  const { stage, lesson, enemies, paths } = content;
  const map = mapOf(content);
  const ofSteps = (steps: readonly Step[], ...path: Path): InputError[] =>
    steps.flatMap((step, index) => faultAt(stepFault(step, content, map), ...path, index));
  return [
    ...faultAt(flightFault(stage.flight, stage.gravity > 0), 'flight'),
    ...ofSteps(stage.script, 'script'),
    ...ofSteps(lesson, 'lesson'),
    ...Object.entries(enemies).flatMap(([name, { boss }]) =>
      (boss?.phases ?? []).flatMap(({ flight, cues }, index) => [
        ...faultAt(flightFault(flight, hasGravity(content)), 'enemies', name, 'boss', 'phases', index, 'flight'),
        ...ofSteps(cues, 'enemies', name, 'boss', 'phases', index, 'cues'),
        ...cues.flatMap(({ wait }, cue) =>
          faultAt(
            wait > 0 ? 'a cue plays as its phase begins, and cannot wait' : undefined,
            'enemies',
            name,
            'boss',
            'phases',
            index,
            'cues',
            cue,
            'wait',
          ),
        ),
      ]),
    ),
    ...Object.entries(paths).flatMap(([name, path]) => faultAt(loopFault(path), 'paths', name, 'loop')),
  ];
}

/** Of a stage's own bullets. A library's are not checked, since a program may leave ships or weapons out of it. */
export function impactFaults({ bullets }: Stage, content: Content): InputError[] {
  return Object.entries(bullets).flatMap(([name, { impact }]) =>
    faultAt(impactFault(content, impact), 'bullets', name, 'impact'),
  );
}

function faultAt(reason: string | undefined, ...path: Path): InputError[] {
  return reason === undefined ? [] : [new InputError(reason, path)];
}

function impactFault({ weapons, ships }: Content, impact: string | undefined): string | undefined {
  const names = [...Object.keys(weapons), ...Object.keys(ships)];
  return impact === undefined || names.includes(impact) ? undefined : unknownName('impact', impact, names);
}

function loopFault({ loop, points }: FlightPath): string | undefined {
  if (!loop) return undefined;
  const last = points.length - 1;
  const { from, to = last } = loop;
  if (to > last) return `"to" is ${to}, but the points are counted from 0 to ${last}`;
  return from < to ? undefined : `"from" must be a point before ${to}, where the loop turns back`;
}
