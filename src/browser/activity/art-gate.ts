import { type ReadonlySignal, signal } from '@preact/signals';
import type { World } from '../../core/world.js';
import type { BulletStyle } from '../../game/profile/profile.js';
import type { Settings } from '../page/settings.js';
import { spritesOf } from '../view/sprite-list.js';
import type { View } from '../view/view.js';

/** Holds a world still until the sprites that it needs are loaded, and loads no others. */
export class ArtGate {
  /** While a world waits to be seen for the first time, only its backdrop shows. */
  readonly showsBackdropOnly = signal(false);
  private announceOpen = (): void => undefined;
  readonly whenFirstOpen = new Promise<void>((resolve) => {
    this.announceOpen = resolve;
  });
  private wanted: { world: World; style: BulletStyle; isLoaded: boolean; loading: AbortController } | undefined;

  constructor(
    private readonly view: Pick<View, 'pictures' | 'scenery'>,
    private readonly settings: ReadonlySignal<Settings>,
    private readonly failed: (error: unknown) => void,
  ) {}

  isOpenTo(world: World): boolean {
    return this.view.pictures.has(this.spritesOf(world));
  }

  load(world: World, progress: (share: number) => void): Promise<void> {
    return this.view.pictures.load(this.spritesOf(world), { progress });
  }

  /** Call it in each frame, with the world that is to be drawn. It stops loading for the one before. */
  admits(world: World): boolean {
    const isNewWorld = world !== this.wanted?.world;
    if (isNewWorld || this.settings.value.bullets !== this.wanted?.style) this.want(world);
    const isLoaded = this.wanted?.isLoaded === true;
    if (isLoaded) this.announceOpen();
    else if (isNewWorld) this.view.scenery.preview(world, this.settings.value);
    // A new style of bullet leaves the picture as it is meanwhile.
    if (isLoaded || isNewWorld) this.showsBackdropOnly.value = !isLoaded;
    return isLoaded;
  }

  private want(world: World): void {
    const loading = new AbortController();
    const wanted = { world, style: this.settings.value.bullets, isLoaded: this.isOpenTo(world), loading };
    this.wanted?.loading.abort();
    this.wanted = wanted;
    if (wanted.isLoaded) return;
    const open = (): void => {
      wanted.isLoaded = true;
    };
    this.view.pictures.load(this.spritesOf(world), { abandoned: loading.signal }).then(open, this.failed);
  }

  private spritesOf(world: World): string[] {
    return spritesOf(world, this.view.pictures, this.settings.value.bullets);
  }
}
