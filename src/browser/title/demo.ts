import { CAMPAIGN, type Catalogue } from '../../content/built-in.js';
import { linkContent } from '../../content/linking.js';
import { setupSchema } from '../../content/schema/setup.js';
import { validate } from '../../content/validate.js';
import { teleport } from '../../core/entities.js';
import { clamp } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { startGame } from '../../game/create-game.js';
import type { Pilot } from '../../game/pilots/pilot.js';
import { createPilots } from '../../game/simulate.js';
import { step } from '../../game/step.js';
import type { Size } from '../page/window-size.js';

const SHORT_SIDE = 640;
const ENTRY_DISTANCE = 160;
const LINGER_TICKS = 200;

/** Two pilots flying behind the menus, in a field the shape of the window. */
export class Demo {
  readonly world: World;
  private readonly pilots: Pilot[];

  constructor(
    catalogue: Catalogue,
    readonly size: Size,
  ) {
    const zoom = SHORT_SIDE / Math.max(1, Math.min(size.width, size.height));
    const side = (pixels: number): number => clamp(Math.round(pixels * zoom), SHORT_SIDE, 1920);
    const stage = {
      ...catalogue.stages[CAMPAIGN[0]],
      field: { width: side(size.width), height: side(size.height) },
    };
    const setup = validate(setupSchema, {
      seed: Date.now() >>> 0,
      invulnerable: true,
      players: 2,
      difficulty: 'brutal',
    });
    this.world = startGame(linkContent(stage, catalogue.library), setup);
    this.pilots = createPilots(this.world, 'expert');
    // The ships fly in from below.
    for (const ship of query(this.world, [this.world.components.Player])) {
      teleport(
        this.world,
        ship,
        this.world.components.Position.x[ship] + stage.field.width * 0.1,
        stage.field.height + ENTRY_DISTANCE,
      );
    }
  }

  get isOver(): boolean {
    const { outcome, tick, endedAt } = this.world.state;
    return outcome !== 'playing' && tick > endedAt + LINGER_TICKS;
  }

  step(): void {
    step(
      this.world,
      this.pilots.map((fly) => fly(this.world)),
    );
  }
}
