import type { Amount, Script, ScriptStep } from '../schema/bullet-script.js';
import type { Pattern } from '../schema/pattern.js';

/** About what one run of a script comes to. */
export interface Output {
  shots: number;
  ticks: number;
  /** The sum of the ticks that its shots take to fly one pixel. */
  slowness: number;
}

const NOTHING: Output = { shots: 0, ticks: 0, slowness: 0 };
/** Enough rounds to show the rate of a repeat that has no end. */
const FOR_EVER = 3600;
const SLOWEST = 0.1;
/** An expression is not worked out: these modest figures stand for it. */
const GUESSES = { count: 1, ticks: 10, speed: 3 };

const figure = (amount: Amount | undefined, absent: number, guess: number): number =>
  typeof amount === 'string' ? guess : Math.max(0, amount ?? absent);
const countOf = (amount?: Amount, absent = 1): number => figure(amount, absent, GUESSES.count);
const ticksOf = (amount?: Amount): number => figure(amount, 0, GUESSES.ticks);
const add = (a: Output, b: Output, times = 1): Output => ({
  shots: a.shots + b.shots * times,
  ticks: a.ticks + b.ticks * times,
  slowness: a.slowness + b.slowness * times,
});

/** Measures the scripts of one pattern. */
export function outputsOf({ routines = {} }: Pattern): (script?: Script) => Output {
  const known = new Map<Script, Output>();
  const ofScript = (script: Script = []): Output => {
    if (!known.has(script)) {
      // A routine that runs itself counts once.
      known.set(script, NOTHING);
      known.set(
        script,
        script.map(ofStep).reduce((sum, each) => add(sum, each), NOTHING),
      );
    }
    return known.get(script) as Output;
  };
  const ofStep = (step: ScriptStep): Output => {
    const before = { ...NOTHING, ticks: ticksOf(step.do === 'wait' ? step.ticks : step.wait) };
    if (step.do === 'run') return add(before, ofScript(routines[step.routine]));
    if (step.do === 'repeat') {
      const round = add(ofScript(step.steps), { ...NOTHING, ticks: ticksOf(step.every) });
      return add(
        before,
        step.times === undefined ? { ...round, ticks: Math.max(1, round.ticks) } : round,
        countOf(step.times, FOR_EVER),
      );
    }
    if (step.do !== 'fire') return before;
    const speed = step.script || step.plus ? GUESSES.speed : figure(step.speed, GUESSES.speed, GUESSES.speed);
    const own = { shots: 1, ticks: 0, slowness: 1 / Math.max(SLOWEST, speed) };
    const each = add(step.carrier ? NOTHING : own, { ...ofScript(step.script), ticks: 0 });
    return add(
      before,
      add({ ...NOTHING, ticks: ticksOf(step.every) }, each, countOf(step.ring ?? step.count)),
      countOf(step.repeat),
    );
  };
  return ofScript;
}
