import { SCRIPT_LIMITS } from '../bullet-scripts/limits.js';
import type { Script } from '../schema/bullet-script.js';
import type { Element } from './elements.js';
import type { Labels } from './labels.js';
import type { Orientation } from './values.js';

/** A labelled element may be written out several times. Those inside each other would multiply without this. */
const MOST_COPIES = 8;

/** One document on its way to being a script. Whatever it refers to becomes a routine, once. */
export class Translation {
  private readonly names = new Map<Element, Map<string, string>>();
  private readonly waiting: [name: string, write: () => Script][] = [];
  private readonly copies = new Map<Element, number>();
  private commands = 0;

  constructor(
    readonly targets: Labels['targets'],
    readonly orientation: Orientation,
  ) {}

  /** Call this for each command that is written out. */
  count(command: Element): void {
    const copies = (this.copies.get(command) ?? 0) + 1;
    this.copies.set(command, copies);
    if (copies > MOST_COPIES) command.fail('this is inside too many labelled elements: move them into <bulletml>');
    this.commands++;
    if (this.commands > SCRIPT_LIMITS.stepsInAStage)
      command.fail(`more than the limit of ${SCRIPT_LIMITS.stepsInAStage} steps`);
  }

  /** Names the routine for an element. It is written later, so that it can refer to itself. */
  routineFor(element: Element, write: () => Script, variant = ''): string {
    const variants = this.names.get(element) ?? new Map<string, string>();
    this.names.set(element, variants);
    const known = variants.get(variant);
    if (known) return known;
    const number = this.waiting.length + 1;
    if (number > SCRIPT_LIMITS.routines) element.fail(`more than the limit of ${SCRIPT_LIMITS.routines} routines`);
    const words =
      (element.attributes.label ?? '')
        .toLowerCase()
        .slice(0, 30)
        .match(/[a-z0-9]+/g) ?? [];
    const name = [element.name.toLowerCase(), ...words, number].join('-');
    variants.set(variant, name);
    this.waiting.push([name, write]);
    return name;
  }

  writeRoutines(): Record<string, Script> {
    const routines: Record<string, Script> = {};
    // The list grows under this loop.
    for (const [name, write] of this.waiting) routines[name] = write();
    return routines;
  }
}
