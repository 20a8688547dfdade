import { signal } from '@preact/signals';
import { messageOf } from '../../content/errors.js';
import { newProfile, type Profile, readProfile } from '../../game/profile/profile.js';

export const PROFILE_KEY = 'starwake.profile';

type KeyValues = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
type Change = (profile: Profile) => Profile;

/** Keeps the profile in localStorage, whose writes are done before they return, so closing the tab cannot lose one. */
export class ProfileStore {
  private readonly current = signal(newProfile());
  private readonly fault = signal<string>();
  private readonly unreadableText = signal<string>();
  /** Changes that storage has not taken yet. They are replayed over whatever another tab has written. */
  private unsaved: Change[] = [];

  /** `open` is called each time, since merely reading `window.localStorage` can throw. */
  constructor(private readonly open: () => KeyValues) {
    this.refresh();
  }

  get profile(): Profile {
    return this.current.value;
  }

  /** Why it cannot save, in words for the player. */
  get problem(): string | undefined {
    return this.fault.value;
  }

  /** Stored text that this version cannot read. While there is some, nothing is written. */
  get unreadable(): string | undefined {
    return this.unreadableText.value;
  }

  refresh(): void {
    this.current.value = this.unsaved.reduce((profile, change) => change(profile), this.read());
  }

  /**
   * Reads, changes and writes, so that two tabs keep each other's records. Says whether it was saved. It throws on a
   * change that could not be read back, which would stop all saving.
   */
  update(change: Change): boolean {
    readProfile(change(this.profile));
    this.unsaved.push(change);
    this.refresh();
    if (this.unreadable !== undefined) return false;
    try {
      this.open().setItem(PROFILE_KEY, JSON.stringify(this.profile));
    } catch {
      this.fault.value = CANNOT_SAVE;
      return false;
    }
    this.unsaved = [];
    this.fault.value = undefined;
    return true;
  }

  /** As `update`, but a change that cannot be saved is not made at all. */
  updateOrLeave(change: Change): boolean {
    if (this.update(change)) return true;
    this.unsaved.pop();
    this.refresh();
    return false;
  }

  /** Acts on the campaign that a screen shows, unless another tab has changed it: then the screen only shows the change. */
  withShownCampaign(act: () => void): void {
    const shown = JSON.stringify(this.profile.campaign);
    this.refresh();
    if (JSON.stringify(this.profile.campaign) === shown) act();
  }

  /** Moves unreadable data to a key of its own, so that saving can start again. */
  setAside(time: number): void {
    // Another tab may have done it already, and saved since.
    this.refresh();
    if (this.unreadable === undefined) return;
    try {
      this.open().setItem(`${PROFILE_KEY}.kept.${time}`, this.unreadable);
      this.open().removeItem(PROFILE_KEY);
    } catch {
      return;
    }
    this.update((profile) => profile);
  }

  private read(): Profile {
    let text: string | null = null;
    this.unreadableText.value = undefined;
    try {
      text = this.open().getItem(PROFILE_KEY);
      return text === null ? newProfile() : readProfile(JSON.parse(text));
    } catch (error) {
      this.unreadableText.value = text ?? undefined;
      this.fault.value =
        text === null
          ? CANNOT_SAVE
          : `Your saved profile cannot be read (${messageOf(error)}). It is kept as it is, so new progress is not saved: see Options, Your data.`;
      return newProfile();
    }
  }
}

export const CANNOT_SAVE = 'Starwake cannot save: this browser’s storage is blocked or full. You can still play.';
