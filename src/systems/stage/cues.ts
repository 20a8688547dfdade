import type { Cue } from '../../content/schema/cues.js';
import { emit } from '../../core/events.js';
import type { World } from '../../core/world.js';
import { orderGates } from './gates.js';
import { sayOnRadio } from './radio.js';
import { changeScene, settleScene } from './scene.js';
import { startScroll } from './scroll-speed.js';
import { shiftRules } from './shift.js';

/** Plays a step that brings in no enemy, for the script or for a boss's phase. */
export function playCue(world: World, cue: Cue): void {
  switch (cue.do) {
    case 'scroll':
      startScroll(world, cue);
      break;
    case 'follow':
      world.state.scroll = null;
      world.state.camera.locked = false;
      break;
    case 'shift':
      shiftRules(world, cue);
      break;
    case 'open':
    case 'shut':
      orderGates(world, cue.tile, cue.do === 'open');
      break;
    case 'countdown':
      world.state.countdown = cue.ticks ? world.state.tick + cue.ticks : null;
      break;
    case 'scene':
      changeScene(world, cue);
      break;
    case 'radio':
      sayOnRadio(world, cue);
      break;
    case 'notice':
      emit(world, 'notice', { name: cue.text });
      break;
  }
}

/** Plays a cue that a later start has skipped, if what it does lasts. */
export function catchUp(world: World, cue: Cue): void {
  if (cue.do === 'radio' || cue.do === 'notice') return;
  playCue(world, cue);
  settleScene(world);
}
