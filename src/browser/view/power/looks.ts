/** The frames of `fx-muzzles`, `fx-hits` and `fx-chips`, in order. */
export const LOOKS = ['basic', 'splatter', 'fragment', 'bomb', 'laser', 'wingman'] as const;
export type Look = (typeof LOOKS)[number];

/** The look for a bullet's `impact`. A name that has none of its own, such as a ship's, takes the wingmen's. */
export function lookOf(impact = 'basic'): Look {
  return LOOKS.find((look) => look === impact) ?? 'wingman';
}

export const frameOf = (look: Look): number => LOOKS.indexOf(look);
