import { type Expression, operate, parseExpression } from '../bullet-scripts/expression.js';
import type { Content } from '../content.js';
import { DEFAULT_BULLET, type Style } from '../schema/bullet.js';
import type { Amount, Script, ScriptStep } from '../schema/bullet-script.js';
import type { Pattern } from '../schema/pattern.js';

/** About what one run of a script comes to. */
export interface Output {
  shots: number;
  ticks: number;
  /** The sum of the ticks that its shots take to fly one pixel. */
  slowness: number;
  /** The sum of the pixels that its shots draw. */
  pixels: number;
}

const NOTHING: Output = { shots: 0, ticks: 0, slowness: 0, pixels: 0 };
/** Enough rounds to show the rate of a repeat that has no end. */
const FOR_EVER = 3600;
const SLOWEST = 0.1;
const TYPICAL = { $rank: 0.5, $rand: 0.5, $i: 1, $n: 1 };
/** Parameters are not followed: these modest figures stand for an expression that has one. */
const GUESSES = { count: 1, ticks: 10, speed: 3 };

/** NaN, if it has a parameter. */
function typicalValue(expression: Expression): number {
  if (typeof expression === 'number') return expression;
  if (expression.type === 'variable') return TYPICAL[expression.name];
  if (expression.type === 'parameter') return NaN;
  if (expression.type === 'function')
    return expression.name === 'sin' || expression.name === 'cos' ? 0 : typicalValue(expression.of);
  return operate(typicalValue(expression.left), expression.operator, typicalValue(expression.right));
}

function figure(amount: Amount | undefined, absent: number, guess: number): number {
  const value = typicalValue(parseExpression(amount ?? absent));
  return Number.isFinite(value) ? Math.max(0, value) : guess;
}

const countOf = (amount?: Amount, absent = 1): number => figure(amount, absent, GUESSES.count);
const ticksOf = (amount?: Amount): number => figure(amount, 0, GUESSES.ticks);
const add = (a: Output, b: Output, times = 1): Output => ({
  shots: a.shots + b.shots * times,
  ticks: a.ticks + b.ticks * times,
  slowness: a.slowness + b.slowness * times,
  pixels: a.pixels + b.pixels * times,
});

/** A bullet's art is about twice as wide as its hitbox. */
export function pixelsOf({ bullets }: Content, { bullet = DEFAULT_BULLET, size = 1 }: Style): number {
  const side = 4 * bullets[bullet].radius * bullets[bullet].size * size;
  return side * side;
}

/** Measures the scripts of one pattern. */
export function outputsOf(content: Content, { routines = {} }: Pattern): (script?: Script) => Output {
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
    const own = { shots: 1, ticks: 0, slowness: 1 / Math.max(SLOWEST, speed), pixels: pixelsOf(content, step) };
    const each = add(step.carrier ? NOTHING : own, { ...ofScript(step.script), ticks: 0 });
    return add(
      before,
      add({ ...NOTHING, ticks: ticksOf(step.every) }, each, countOf(step.ring ?? step.count)),
      countOf(step.repeat),
    );
  };
  return ofScript;
}
