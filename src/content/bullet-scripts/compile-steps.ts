import type { Amount, Change, Script, ScriptStep, ScriptStepOf } from '../schema/bullet-script.js';
import { LARGEST_VALUE, parseExpression } from './expression.js';
import type { Direction, Fire, Instruction, InstructionOf, Routine, Speed } from './instructions.js';
import { styleName } from './styles.js';

const DEFAULT_SPEED = 3;

/** One pattern, as it is being compiled. */
export interface Unit {
  instructions: Instruction[];
  named: ReadonlyMap<string, Routine>;
  /** Promises to compile a bullet's script. */
  declare(steps: Script): Routine;
  life: number;
}

export function compileSteps(unit: Unit, steps: Script, endsRoutine = false): void {
  for (const [index, step] of steps.entries()) {
    if ('wait' in step) compileWait(unit, step.wait);
    compileStep(unit, step, endsRoutine && index === steps.length - 1);
  }
}

function compileStep(unit: Unit, step: ScriptStep, isLast: boolean): void {
  const add = (instruction: Instruction): void => void unit.instructions.push(instruction);
  const ramp = (
    channel: InstructionOf<'ramp'>['channel'],
    value?: Amount,
    change: Change = 'to',
    ticks: Amount = 0,
  ) => {
    if (value !== undefined)
      add({ op: 'ramp', channel, value: parseExpression(value), change, ticks: parseExpression(ticks) });
  };
  switch (step.do) {
    case 'fire':
      if (step.repeat === undefined) add(fireOf(unit, step));
      else compileLoop(unit, step.repeat, step.every, () => add(fireOf(unit, step)));
      break;
    case 'repeat':
      compileLoop(unit, step.times ?? LARGEST_VALUE, step.every, () => compileSteps(unit, step.steps));
      break;
    case 'aim':
      add({
        op: 'aim',
        direction: hasDirection(step) ? directionOf(step) : undefined,
        speed: step.speed === undefined ? undefined : speedOf(step),
      });
      break;
    case 'steer':
      if (hasDirection(step))
        add({ op: 'face', direction: directionOf(step), ticks: parseExpression(step.ticks ?? 0) });
      ramp('angle', step.turn, 'each-tick', step.ticks);
      ramp('speed', step.speed, step.change, step.ticks);
      break;
    case 'drift':
      ramp('aside', step.aside, step.change, step.ticks);
      ramp('ahead', step.ahead, step.change, step.ticks);
      break;
    case 'run':
      add({
        op: 'run',
        routine: unit.named.get(step.routine) as Routine,
        with: step.with?.map(parseExpression),
        isLast,
      });
      break;
    case 'wait':
      compileWait(unit, step.ticks);
      break;
    default:
      add({ op: step.do });
  }
}

function compileWait({ instructions }: Unit, ticks: Amount | undefined): void {
  if (ticks !== undefined) instructions.push({ op: 'wait', ticks: parseExpression(ticks) });
}

function compileLoop(unit: Unit, times: Amount, every: Amount | undefined, compileBody: () => void): void {
  const loop: InstructionOf<'loop'> = { op: 'loop', times: parseExpression(times), after: 0 };
  const start = unit.instructions.push(loop);
  compileBody();
  compileWait(unit, every);
  loop.after = unit.instructions.push({ op: 'next', start });
}

function fireOf({ declare, life }: Unit, step: ScriptStepOf<'fire'>): Fire {
  const { ring, count = 1, spread = 0, x = 0, y = 0, distance = 0 } = step;
  return {
    op: 'fire',
    ...directionOf(step),
    ...speedOf(step),
    count: parseExpression(ring ?? count),
    spread: ring === undefined ? parseExpression(spread) : undefined,
    x: parseExpression(x),
    y: parseExpression(y),
    distance: parseExpression(distance),
    bullet: step.carrier ? undefined : styleName(step),
    life,
    script: step.script && declare(step.script),
    with: step.with?.map(parseExpression),
  };
}

type Shot = Pick<ScriptStepOf<'aim'>, 'aim' | 'angle' | 'speed' | 'plus'>;

const hasDirection = ({ aim, angle }: Shot): boolean => aim !== undefined || angle !== undefined;

const directionOf = ({ aim = 'ahead', angle = 0 }: Shot): Direction => ({ aim, angle: parseExpression(angle) });

const speedOf = ({ plus, speed = plus ? 0 : DEFAULT_SPEED }: Shot): Speed => ({ speed: parseExpression(speed), plus });
