import { builtIn, type Catalogue } from '../../content/built-in.js';
import type { KeySet, PadBindings, Seat } from '../../game/profile/controls.js';
import type { Options, Profile } from '../../game/profile/profile.js';
import type { Sound } from '../audio/sound.js';
import { FrameClock } from '../frame-clock.js';
import { Devices } from '../input/devices.js';
import { FireGuard } from '../input/fire-guard.js';
import { Journal } from '../storage/journal.js';
import { ProfileStore } from '../storage/profile-store.js';
import { RecordStore } from '../storage/record-store.js';
import type { View } from '../view/view.js';
import { Announcer } from './announcer.js';
import { Demo } from './demo.js';
import { Run } from './run.js';
import type { Screen } from './screens.js';
import type { Session } from './session.js';

/** A menu's claim on the next key or pad input, for rebinding. */
export interface Capture {
  key?(code: string): void;
  /** Called each frame. */
  poll?(): void;
  cancel(): void;
}

export interface Hooks {
  render(app: App): void;
  keyPressed(app: App, event: KeyboardEvent, codes: string[]): void;
}

/** The state of the page, which the flows change and the menus show. */
export class App {
  catalogue: Catalogue = builtIn;
  session: Session = new Demo(builtIn);
  screens: Screen[] = [{ name: 'title' }];
  /** Who has joined for co-op. With fewer than two, one player has every device. */
  crew: { seat: Seat; ship: string }[] = [];
  capture: Capture | undefined;
  /** A line over everything, such as a broken edit's error. */
  alert: string | undefined;
  /** What was wrong with the address, which shows over the start of the session that it opened. */
  addressProblem: { text: string; session: Session } | undefined;
  /** Set when a new version is waiting: call it to switch. */
  applyUpdate: (() => void) | undefined;
  debug: { held: boolean; tickMs: number; drawMs: number; frameMs: number } | undefined;
  readonly clock = new FrameClock();
  readonly announcer = new Announcer();
  readonly profiles = new ProfileStore(() => localStorage);
  readonly records = new RecordStore(new Journal(() => localStorage), () => this.changed());
  readonly fireGuard = new FireGuard();
  readonly devices: Devices;
  private readonly systemCalm = matchMedia('(prefers-reduced-motion: reduce)');

  constructor(
    readonly view: View,
    readonly sound: Sound,
    private readonly hooks: Hooks,
  ) {
    this.devices = new Devices({
      profile: () => this.profile,
      keySets: () => this.keySets,
      keyPressed: (event, codes) => hooks.keyPressed(this, event, codes),
    });
    this.systemCalm.addEventListener('change', () => this.applyOptions());
  }

  get profile(): Profile {
    return this.profiles.profile;
  }

  get screen(): Screen {
    return this.screens[this.screens.length - 1];
  }

  get run(): Run | undefined {
    return this.session instanceof Run ? this.session : undefined;
  }

  /** The sets of keys that are in force. */
  get keySets(): KeySet[] {
    return this.screen.name === 'crew' || this.run?.purpose.seats.length ? ['left', 'right'] : ['solo'];
  }

  get comfort(): { reducedFlashing: boolean; reducedMotion: boolean } {
    const { reducedFlashing, reducedMotion } = this.profile.options;
    return {
      reducedFlashing: reducedFlashing ?? this.systemCalm.matches,
      reducedMotion: reducedMotion ?? this.systemCalm.matches,
    };
  }

  /** Draws the HTML again, at once. */
  changed(): void {
    this.hooks.render(this);
  }

  /** Replaces the whole stack of screens. */
  show(...screens: Screen[]): void {
    this.capture = undefined;
    this.screens = screens;
    this.changed();
  }

  open(screen: Screen): void {
    this.show(...this.screens, screen);
  }

  replace(screen: Screen): void {
    this.show(...this.screens.slice(0, -1), screen);
  }

  back(): void {
    if (this.screens.length > 1) this.show(...this.screens.slice(0, -1));
  }

  /** Takes in what other tabs have saved, which a tab that slept has not heard of. */
  catchUp(): void {
    this.profiles.refresh();
    this.applyOptions();
  }

  /** Acts on the campaign that a screen shows, unless another tab has changed it: then it only shows the change. */
  withShownCampaign(act: () => void): void {
    const shown = JSON.stringify(this.profile.campaign);
    this.catchUp();
    if (JSON.stringify(this.profile.campaign) === shown) act();
  }

  updateProfile(change: (profile: Profile) => Profile): void {
    this.profiles.update(change);
    this.applyOptions();
  }

  setOptions(options: Partial<Options>): void {
    this.updateProfile((profile) => ({ ...profile, options: { ...profile.options, ...options } }));
  }

  /** Stores a pad's bindings by its name, or with none forgets them. */
  bindPad(id: string, bindings?: PadBindings): void {
    const own = bindings ? [{ id, bindings }] : [];
    this.updateProfile((profile) => ({ ...profile, pads: [...profile.pads.filter((pad) => pad.id !== id), ...own] }));
  }

  applyOptions(): void {
    const { music, effects, dimming } = this.profile.options;
    const root = document.documentElement;
    this.sound.setVolumes(music, effects);
    root.style.setProperty('--dimming', String(dimming));
    root.classList.toggle('reduced-motion', this.comfort.reducedMotion);
    this.changed();
  }
}
