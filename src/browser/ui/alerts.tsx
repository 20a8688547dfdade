import type { ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import { TICKS_PER_SECOND } from '../../core/state.js';
import type { Activity } from '../activity/activity.js';
import { useHudFrame, useProfiles, useRecords, useScreens } from './contexts.js';

const ADDRESS_PROBLEM_TICKS = 10 * TICKS_PER_SECOND;
const UNREADABLE_RECORDS = 'Some saved replays, runs or stages cannot be read. They are kept: see Options, Your data.';

export function Alert({ text }: { text: ReadonlySignal<string | undefined> }): VNode | null {
  return text.value ? <p>{text.value}</p> : null;
}

/** What was wrong with the address, over the start of the activity that it opened. */
export function AddressAlert({ problems, opened }: { problems: string[]; opened: Activity }): VNode | null {
  useHudFrame();
  const screens = useScreens();
  const isEarly = opened.hasHud ? opened.world.state.tick < ADDRESS_PROBLEM_TICKS : screens.top.isHome;
  if (screens !== opened.screens || !isEarly) return null;
  return <p>{`Part of this address was ignored: ${problems.join('; ')}`}</p>;
}

export function StorageAlert(): VNode | null {
  const { problem } = useProfiles();
  const records = useRecords();
  const { isHome, Content } = useScreens().top;
  const lost = isHome && records.unreadable.value.size > 0 ? UNREADABLE_RECORDS : undefined;
  const warning = problem ?? records.problem.value ?? lost;
  // It waits for a menu, and never covers the flight.
  return warning && Content ? <p>{warning}</p> : null;
}
