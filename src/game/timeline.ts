import { TICKS_PER_SECOND } from '../core/state.js';
import type { World } from '../core/world.js';
import { enemiesOnScreen, shotsOnScreen } from './on-screen.js';
import { scoreOf } from './status.js';

/** How a run stands at the end of one second. */
export interface TimelineRow {
  enemies: number;
  shots: number;
  score: number;
  /** Whether the stage's last boss has arrived. */
  boss: boolean;
}

/** How busy a run is, second by second. */
export class Timeline {
  readonly rows: TimelineRow[] = [];
  private readonly lastBoss: number;
  private bossHasArrived = false;

  constructor(private readonly world: World) {
    this.lastBoss = world.script.findLastIndex((step) => step.do === 'boss');
  }

  /** Call it after every tick: a script that loops goes back to before its boss. */
  note(): void {
    const { world } = this;
    this.bossHasArrived ||= this.lastBoss >= 0 && world.state.script.next > this.lastBoss;
    if (world.state.tick % TICKS_PER_SECOND !== 0) return;
    this.rows.push({
      enemies: enemiesOnScreen(world).length,
      shots: shotsOnScreen(world).length,
      score: scoreOf(world),
      boss: this.bossHasArrived,
    });
  }
}
