// BulletML's commands, as the steps of a script.

import { SCRIPT_LIMITS } from '../bullet-scripts/limits.js';
import type { Script, ScriptStep } from '../schema/bullet-script.js';
import { childOf, childrenOf, type Element } from './elements.js';
import type { Translation } from './translation.js';
import { amountOf, changesOf, type Direction, directionOf, type Speed, speedOf, styleOf } from './values.js';

interface Launch {
  direction?: Direction;
  speed?: Speed;
}

/** `depth` is that of the list that the steps will join. */
export function stepsOf(translation: Translation, element: Element, depth = 1): Script {
  translation.count(element);
  switch (element.name) {
    case 'action':
      return listOf(element, element.children, (child) => stepsOf(translation, child, depth));
    case 'actionRef':
    case 'fireRef': {
      const target = translation.targets.get(element) as Element;
      return [
        run(
          element,
          translation.routineFor(target, () => stepsOf(translation, target)),
        ),
      ];
    }
    case 'wait':
      return [{ do: 'wait', ticks: amountOf(element) }];
    case 'vanish':
      return [{ do: 'vanish' }];
    case 'fire':
    case 'repeat':
      if (depth === SCRIPT_LIMITS.nesting)
        return [{ do: 'run', routine: translation.routineFor(element, () => stepsOf(translation, element)) }];
      return element.name === 'fire' ? fire(translation, element, depth) : [repeat(translation, element, depth)];
    default:
      return changesOf(element, translation.orientation);
  }
}

function listOf(owner: Element, elements: Element[], translate: (element: Element, index: number) => Script): Script {
  const steps = elements.flatMap(translate);
  if (steps.length > SCRIPT_LIMITS.steps)
    owner.fail(`<${owner.name}> has more than the limit of ${SCRIPT_LIMITS.steps} steps`);
  return steps;
}

function run(reference: Element, routine: string): ScriptStep {
  return { do: 'run', routine, with: reference.children.slice(0, SCRIPT_LIMITS.parameters).map(amountOf) };
}

/** Whatever follows its action is repeated too. */
function repeat(translation: Translation, element: Element, depth: number): ScriptStep {
  const first = (childOf(element, 'action') ?? childOf(element, 'actionRef')) as Element;
  const body = element.children.slice(element.children.indexOf(first)).filter(({ name }) => name !== 'times');
  const steps = listOf(element, body, (child) => stepsOf(translation, child, depth + 1));
  return { do: 'repeat', times: amountOf(childOf(element, 'times') as Element), steps };
}

function fire(translation: Translation, element: Element, depth: number): Script {
  const launch = launchOf(translation, element);
  const inline = childOf(element, 'bullet');
  if (inline) return shoot(translation, inline, launch, depth);
  // The fire's own figures use this script's parameters, so they are worked out first, and handed on as the last shot's.
  const reference = childOf(element, 'bulletRef') as Element;
  const bullet = translation.targets.get(reference) as Element;
  const handed: Launch = {
    direction: launch.direction && { aim: 'last' },
    speed: launch.speed && { speed: 0, plus: 'last' },
  };
  const routine = translation.routineFor(bullet, () => shoot(translation, bullet, handed, 1), JSON.stringify(handed));
  return [...aim(launch), run(reference, routine)];
}

/** A bullet's own direction and speed win, but may be a sequence from the fire's. */
function shoot(translation: Translation, bullet: Element, given: Launch, depth: number): Script {
  const own = launchOf(translation, bullet);
  const actions = [...childrenOf(bullet, 'action'), ...childrenOf(bullet, 'actionRef')];
  const script = listOf(bullet, actions, (action, index) => [
    ...(index > 0 ? [{ do: 'yield' } as const] : []),
    ...stepsOf(translation, action, depth + 1),
  ]);
  return [
    ...aim({ direction: own.direction && given.direction, speed: own.speed && given.speed }),
    {
      do: 'fire',
      ...(own.direction ?? given.direction ?? { aim: 'player' }),
      ...(own.speed ?? given.speed ?? { speed: 1 }),
      ...styleOf(bullet),
      ...(script.length > 0 && { script }),
    },
  ];
}

function aim({ direction, speed }: Launch): Script {
  return direction || speed ? [{ do: 'aim', ...direction, ...speed }] : [];
}

function launchOf({ orientation }: Translation, element: Element): Launch {
  const [direction, speed] = [childOf(element, 'direction'), childOf(element, 'speed')];
  return { direction: direction && directionOf(direction, orientation), speed: speed && speedOf(speed) };
}
