import type { Recipe } from './schema.js';

const DECIBELS_PER_LEVEL = 1;

export const atLevel = (name: string, level: number): string => (level > 1 ? `${name}-${level}` : name);

/** A recipe whose layers join at a weapon's higher levels becomes one recipe for each: NAME, NAME-2 and NAME-3. */
export function splitLevels(recipes: Record<string, Recipe>): Record<string, Recipe> {
  const split: Record<string, Recipe> = {};
  for (const [name, recipe] of Object.entries(recipes)) {
    const highest = Math.max(...recipe.layers.map((layer) => layer.level));
    for (let level = 1; level <= highest; level++) {
      const layers = recipe.layers.filter((layer) => layer.level <= level);
      split[atLevel(name, level)] = { ...recipe, layers, peak: recipe.peak + (level - 1) * DECIBELS_PER_LEVEL };
    }
  }
  return split;
}
