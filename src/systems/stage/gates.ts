import { hasComponent } from 'bitecs';
import type { StepOf } from '../../content/schema/script.js';
import { attach, detach } from '../../core/attach.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import { isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { post } from './postings.js';

/** Gates flash for this long before they shut. */
const WARNING_TICKS = 45;

/** Opens and shuts gates: by their locks, by their cycles, and as the script has ordered. */
export function gateSystem(world: World): void {
  const { Gate, Barrier, Look } = world.components;
  const { gates, tick } = world.state;
  for (const mark in gates) updateGates(world, mark);
  for (const gate of query(world, [Gate, Look])) {
    const { open, until } = gates[String.fromCharCode(Gate.mark[gate])];
    if (open && until !== null && until - tick <= WARNING_TICKS) Look.warnsUntil[gate] = until;
    if (open !== hasComponent(world, gate, Barrier)) continue;
    if (open) detach(world, gate, Barrier);
    else attach(world, gate, Barrier);
    if (isOnScreen(world, gate)) emitAt(world, 'gate', gate, { value: Number(open) });
  }
}

function updateGates({ state, script, map }: World, mark: string): void {
  const gates = state.gates[mark];
  const { lock, cycle } = script[gates.step] as StepOf<'gates'>;
  if (gates.locked && lock && (state.fallen[lock] ?? 0) >= (map?.find(lock).length ?? 0)) {
    Object.assign(gates, { locked: false, cycling: false, open: true, until: null });
  } else if (gates.until !== null && state.tick >= gates.until) {
    gates.open = !gates.open;
    gates.until = cycle && gates.cycling ? state.tick + (gates.open ? cycle.open : cycle.closed) : null;
  }
}

/** Sets shut gates on the tiles with a mark. */
export function setGates(world: World, { tile, lock, cycle }: StepOf<'gates'>, step: number): void {
  const { gates, tick } = world.state;
  const isNew = !(tile in gates);
  const until = cycle ? tick + cycle.closed : null;
  gates[tile] = { step, open: false, until, locked: lock !== undefined, cycling: cycle !== undefined };
  if (isNew) post(world, step);
}

/** An order ends a cycle. Open gates give their warning before they shut. */
export function orderGates({ state }: World, mark: string, open: boolean): void {
  const gates = state.gates[mark];
  if (!gates) return;
  gates.cycling = false;
  gates.open ||= open;
  gates.until = gates.open && !open ? state.tick + WARNING_TICKS : null;
}
