import type { Content } from '../content.js';
import type { Step } from '../schema/script.js';
import { sum } from '../spawn-rates.js';

export const SECOND = 60;

export const isEndless = ({ stage }: Content): boolean => stage.script.at(-1)?.do === 'repeat';
/** The stage cannot be cleared sooner. */
export const leastTicks = ({ stage }: Content): number => sum(stage.script, (step) => step.wait);
export const has = (steps: readonly Step[], ...actions: Step['do'][]): boolean =>
  steps.some((step) => actions.includes(step.do));

/** In a loop, a step comes after all the others. */
export function stepsBefore(content: Content, index: number): readonly Step[] {
  const { script } = content.stage;
  const isInLoop = isEndless(content) && index > script.findLastIndex((step) => step.do === 'mark');
  return isInLoop ? script : script.slice(0, index);
}
