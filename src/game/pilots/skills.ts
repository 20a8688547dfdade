export interface Skill {
  /** How many ticks old its picture of the field is. */
  lag: number;
  thinksEvery: number;
  /** How far its aim wanders, in pixels. */
  unsteadiness: number;
  /** How far it can misread the motion of threats, as a share of their speed. */
  misjudgement: number;
  /** The share that it allows for of a threat's turning, and of its change of speed. */
  curveSense: number;
  /** Whether it expects an enemy to follow the way that another like it went. */
  followsTrails: boolean;
  /** How many ticks ahead it thinks about threats. */
  horizon: number;
  /** How many ticks of clear air it likes to have before it, among scrolling walls. */
  foresight: number;
  /** The room that it likes to leave, in pixels. */
  margin: number;
  /** How many threats it can follow at once: the nearest. */
  attention: number;
  /** Whether it narrows its fire on a large target. */
  focuses: boolean;
  /** It spends a full nova for stardust once this many threats show. */
  greed: number;
}

export const SKILLS: Record<'novice' | 'expert', Skill> = {
  novice: {
    lag: 18,
    thinksEvery: 12,
    unsteadiness: 26,
    misjudgement: 0.15,
    curveSense: 0.5,
    followsTrails: false,
    horizon: 30,
    foresight: 30,
    margin: 18,
    attention: 12,
    focuses: false,
    greed: 60,
  },
  expert: {
    lag: 6,
    thinksEvery: 6,
    unsteadiness: 13,
    misjudgement: 0.15,
    curveSense: 1,
    followsTrails: true,
    horizon: 32,
    foresight: 40,
    margin: 13,
    attention: 20,
    focuses: true,
    greed: 30,
  },
};
