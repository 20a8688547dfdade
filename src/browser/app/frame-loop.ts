import { query } from '../../core/query.js';
import { TICKS_PER_SECOND } from '../../core/state.js';
import { resultsOf } from '../../game/results.js';
import { WakeLock } from '../wake-lock.js';
import type { App } from './app.js';
import { Demo } from './demo.js';
import { giveFeedback } from './feedback.js';
import type { Run } from './run.js';
import { interrupt } from './runs.js';
import { autosave, bank, suspend } from './saving.js';
import { Viewer } from './viewer.js';

const AUTOSAVE_TICKS = 2 * TICKS_PER_SECOND;
/** The HUD is HTML, which need not be redrawn at the display's rate. */
const HUD_EVERY_MS = 66;
/** The death or the victory plays out for this long before the results. */
const AFTERMATH_TICKS = { failed: 150, cleared: 280 };
const SMOOTHING = 0.05;
export const GRAPHICS_RESET = 'The graphics were reset.';

/** Runs the game, a frame at a time, until something throws. */
export function startFrameLoop(app: App, beforeFrame: (now: number) => void, failed: (error: unknown) => void): void {
  let last = performance.now();
  let hudAt = 0;
  const wakeLock = new WakeLock();
  const frame = (now: number): void => {
    try {
      if (app.screen.name === 'fault') return;
      beforeFrame(now);
      // Nothing may hurt a player who cannot see it.
      if (app.view.surface.isLost) interrupt(app, GRAPHICS_RESET);
      wakeLock.keep(showsHud(app) && speedOf(app) > 0);
      if (app.view.pictures.isLoaded) playFrame(app, now - last);
      if (now - hudAt >= HUD_EVERY_MS && showsHud(app)) {
        hudAt = now;
        app.changed();
      }
      last = now;
      requestAnimationFrame(frame);
    } catch (error) {
      failed(error);
    }
  };
  requestAnimationFrame(frame);
}

function showsHud(app: App): boolean {
  return app.screen.name === 'playing' || app.screen.name === 'viewer';
}

function speedOf(app: App): number {
  if (app.session instanceof Demo) return app.comfort.reducedMotion ? 0 : 1;
  return showsHud(app) && !app.debug?.held ? app.session.speed : 0;
}

function playFrame(app: App, milliseconds: number): void {
  const { session, clock, view, debug } = app;
  const started = performance.now();
  if (session instanceof Viewer && session.continueSeek()) {
    view.effects.clear();
    app.announcer.clear();
  }
  const speed = speedOf(app);
  const before = clock.alpha;
  const ticks = clock.advance(milliseconds, speed);
  for (let i = 0; i < ticks && speedOf(app) > 0; i++) playTick(app);
  const simulated = performance.now();
  const { bullets, showHitbox } = app.profile.options;
  const hasHud = !(app.session instanceof Demo);
  const options = {
    bullets,
    showHitbox,
    hasHud,
    reducedMotion: app.comfort.reducedMotion,
    debug: hasHud && debug !== undefined,
  };
  view.draw(app.session.world, speed > 0 ? clock.alpha : 1, ticks + clock.alpha - before, options);
  app.sound.music(trackOf(app));
  if (speed === 0 || !hasHud) app.sound.nextTick();
  if (!debug) return;
  if (ticks > 0) debug.tickMs += ((simulated - started) / ticks - debug.tickMs) * SMOOTHING;
  debug.drawMs += (performance.now() - simulated - debug.drawMs) * SMOOTHING;
  debug.frameMs += (milliseconds - debug.frameMs) * SMOOTHING;
}

function playTick(app: App): void {
  const { session, run } = app;
  session.tick();
  app.view.follow(session.world);
  if (session instanceof Demo) return;
  giveFeedback(app, session.world);
  if (run) followRun(app, run);
}

/** Holds the game and plays a single tick. */
export function stepOnce(app: App): void {
  if (app.session instanceof Viewer) app.session.paused = true;
  else if (app.debug) app.debug.held = true;
  if (showsHud(app)) playTick(app);
  app.changed();
}

function followRun(app: App, run: Run): void {
  const { outcome, tick, endedAt } = run.world.state;
  if (outcome === 'playing') {
    // At once after a hit, or a reload would give the hull back.
    if (run.world.events.some(({ type }) => type === 'player-hit')) suspend(app, run);
    else if (tick % AUTOSAVE_TICKS === 1) autosave(app, run);
    return;
  }
  if (!run.ending) {
    const results = resultsOf(run.world);
    run.ending = { name: 'results', results, earnings: bank(app, run, results) };
  }
  if (tick - endedAt >= AFTERMATH_TICKS[outcome]) app.show(run.ending);
}

function trackOf({ session, screens }: App): string {
  const [{ name }] = screens;
  if (name === 'ending') return 'ending';
  if (name === 'results' || name === 'hangar') return 'results';
  if (session instanceof Demo) return 'title';
  const { world } = session;
  const bossIsOrWasLast =
    query(world, [world.components.Boss]).length > 0 ||
    (world.state.script.bossReached && world.state.outcome !== 'playing');
  return bossIsOrWasLast ? 'boss' : world.content.stage.music;
}
