import type { Contact } from '../../core/queues.js';
import type { System } from '../../core/world.js';

/**
 * Joins systems into one that runs them in rounds: once for what has already lost its health, then once for each
 * contact, with whatever that contact sets off coming before the next.
 *
 * One round for all the contacts would be simpler, but released replays need this order. A kill raises the chain that
 * the next graze is paid by, and may fill the nova that saves its ship from the next bullet. A blast also hits what
 * the enemy that it struck has just split into.
 */
export function oneContactAtATime(...systems: System[]): System {
  return (world) => {
    const { contacts } = world.queues;
    const waiting: Contact[] = [];
    setAside(contacts, waiting);
    for (const system of systems) system(world);
    setAside(contacts, waiting);
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      contacts.push(next);
      for (const system of systems) system(world);
      setAside(contacts, waiting);
    }
  };
}

/** Moves contacts onto a stack, with the first on top. */
function setAside(contacts: Contact[], stack: Contact[]): void {
  for (let last = contacts.pop(); last; last = contacts.pop()) stack.push(last);
}
