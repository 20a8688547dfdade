import type { Content } from '../../../content/content.js';
import { placeNamed } from '../../../content/scenery.js';
import type { Axis } from '../../../content/schema/place.js';
import type { Step, StepOf } from '../../../content/schema/script.js';
import { everyStep, headingsOf } from '../../../content/script-facts.js';
import { clamp, type Point } from '../../../core/maths.js';
import type { World } from '../../../core/world.js';

const AXIS_OF = { up: 'y', down: 'y', left: 'x', right: 'x' } as const;
/** With no map the camera has no last place. After this many pixels, it counts as half-way to one. */
const HALF_WAY = 1200;

type Scene = StepOf<'scene'>;

const isScene = (step: Step): step is Scene => step.do === 'scene';

/** What a stage's script says of where it will go. */
export class Route {
  /** Whether any of its scenes may be brighter than a night sky. */
  readonly canBeBright: boolean;
  private readonly scrollAxes: Set<Axis>;
  private ahead = { step: -1, scenes: [] as Scene[] };

  constructor(readonly content: Content) {
    const scrolls = everyStep(content).flatMap((step) => (step.do === 'scroll' && step.speed > 0 ? [step] : []));
    const ways = scrolls.flatMap(({ towards }) => (towards ? [towards] : headingsOf(content)));
    this.scrollAxes = new Set(ways.map((way) => AXIS_OF[way]));
    this.canBeBright = [content.stage, ...everyStep(content).filter(isScene)].some(({ place, light, weather }) => {
      const isOwnSky = place !== undefined && (place in content.stage.places || placeNamed(place, content.stage).sky);
      return isOwnSky || (light?.brightness ?? 1) > 1 || Object.keys(weather ?? {}).length > 0;
    });
  }

  /** The scenes to have ready: those of a boss that may be fighting, and the script's up to its next place. */
  scenesAhead({ state, script }: World): Scene[] {
    // The cursor counts the steps of a lesson too.
    const nextStep = state.script.next;
    if (nextStep === this.ahead.step) return this.ahead.scenes;
    const { enemies } = this.content;
    const cuesOf = (step: Step): Scene[] =>
      step.do === 'boss' ? (enemies[step.enemy].boss?.phases ?? []).flatMap(({ cues }) => cues.filter(isScene)) : [];
    const scenes = script.slice(Math.max(0, nextStep - 1), nextStep).flatMap(cuesOf);
    for (const step of script.slice(nextStep)) {
      scenes.push(...(isScene(step) ? [step] : cuesOf(step)));
      if (isScene(step) && step.place) break;
    }
    this.ahead = { step: nextStep, scenes };
    return scenes;
  }

  /** On each axis that the camera can move along, where it is in its range, from 0 to 1. */
  rangeOf({ map }: World, camera: Point): Partial<Point> {
    const { width, height } = this.content.stage.field;
    const along = (axis: Axis, room: number): number | undefined => {
      if (room > 0) return clamp(camera[axis] / room, 0, 1);
      return this.scrollAxes.has(axis) ? 0.5 + camera[axis] / (Math.abs(camera[axis]) + HALF_WAY) / 2 : undefined;
    };
    return { x: along('x', map ? map.width - width : 0), y: along('y', map ? map.height - height : 0) };
  }
}
