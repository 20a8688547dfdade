export interface Place {
  /** The axis that its layers tile along. */
  axis: 'x' | 'y';
  /** How fast the nearest layer passes, in window heights a second. */
  drift: number;
  accent: string;
  /** The hue of its rock, and the colour of the crystals on it. */
  rock: { hue: number; crystal: string };
}

const COLD = { hue: 252, crystal: '#6fb6ff' };
const HOT = { hue: 350, crystal: '#b98a5a' };

const PLACES: Record<string, Place> = {
  dawn: { axis: 'y', drift: 0.2, accent: '#ffb98a', rock: COLD },
  forge: { axis: 'y', drift: 0.26, accent: '#ffc45c', rock: HOT },
  wrecks: { axis: 'x', drift: 0.24, accent: '#5ff0d8', rock: COLD },
  glacier: { axis: 'x', drift: 0.36, accent: '#9fd8ff', rock: { hue: 205, crystal: '#bfe6ff' } },
  city: { axis: 'x', drift: 0.03, accent: '#c3b4ff', rock: COLD },
  harbour: { axis: 'x', drift: 0.04, accent: '#b4f0a0', rock: { hue: 160, crystal: '#8fd0b0' } },
  caverns: { axis: 'x', drift: 0.012, accent: '#a9a4ff', rock: COLD },
  core: { axis: 'x', drift: 0.012, accent: '#ffab70', rock: HOT },
};

/** A new folder in assets/backdrops moves like the first place until it has a line above. */
export function placeNamed(name: string): Place {
  return PLACES[name] ?? PLACES.dawn;
}
