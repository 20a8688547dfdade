import { builtIn } from '../../src/content/built-in.js';
import { linkContent } from '../../src/content/linking.js';
import { builtInPlaces } from '../../src/content/scenery.js';
import type { Scene } from './specimens.js';

const PLAIN = { light: { colour: '#ffffff', brightness: 1, pulse: 0 }, weather: {} };

/** Every built-in place in plain light, and in each light and weather that a built-in stage gives it. */
export function builtInScenes(): Scene[] {
  const scenes: Scene[] = Object.keys(builtInPlaces).map((place) => ({ place, ...PLAIN }));
  for (const stage of Object.values(builtIn.stages)) {
    const { enemies } = linkContent(stage, builtIn.library);
    let now: Scene = { place: stage.place, light: stage.light, weather: stage.weather };
    scenes.push(now);
    const visit = (part: unknown): void => {
      if (typeof part !== 'object' || part === null) return;
      const step = part as Partial<Scene> & { do?: string; enemy?: string };
      if (step.do === 'scene') {
        now = { place: step.place ?? now.place, light: step.light ?? now.light, weather: step.weather ?? now.weather };
        scenes.push(now);
      }
      if (step.do?.endsWith('boss') && step.enemy) visit(enemies[step.enemy].boss);
      Object.values(part).forEach(visit);
    };
    visit(stage.script);
  }
  const distinct = new Map(scenes.map((scene) => [describeScene(scene), scene]));
  return [...distinct.values()].filter(({ place }) => place in builtInPlaces);
}

export function describeScene({ place, light, weather }: Scene): string {
  return [place, light.colour, light.brightness, ...Object.entries(weather).flat()].join(' ');
}
