import type { ReadonlySignal } from '@preact/signals';
import { createContext, h, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Catalogue } from '../../content/built-in.js';
import type { Sound } from '../audio/sound.js';
import type { Crew } from '../input/crew.js';
import type { Devices } from '../input/devices.js';
import type { ProfileStore } from '../storage/profile-store.js';
import type { RecordStore } from '../storage/record-store.js';
import type { Pictures } from '../view/pictures.js';
import type { ScreenStack } from './screen-stack.js';

// One context for each store that components read at any depth. What a screen can do comes in its props.

/** Wraps a tree in a context's provider. */
type Provider = (tree: VNode) => VNode;

export const provide = (providers: Provider[], tree: VNode): VNode =>
  providers.reduce((inner, wrap) => wrap(inner), tree);

function required<Value>(name: string): [provider: (value: Value) => Provider, hook: () => Value] {
  const context = createContext<Value | undefined>(undefined);
  const use = (): Value => {
    const value = useContext(context);
    if (value === undefined) throw new Error(`Nothing provides the ${name}`);
    return value;
  };
  return [(value) => (tree) => h(context, { value }, tree) as VNode, use];
}

export const [provideScreens, useScreens] = required<ScreenStack>('screens');
export const [provideSound, useSound] = required<Sound>('sound');
export const [providePictures, usePictures] = required<Pictures>('pictures');
export const [provideDevices, useDevices] = required<Devices>('devices');
export const [provideCrew, useCrew] = required<Crew>('crew');
export const [provideProfiles, useProfiles] = required<ProfileStore>('profiles');
export const [provideRecords, useRecords] = required<RecordStore>('records');
export const [provideMessages, useMessages] = required<{ warnings: readonly string[] }>('messages');
const [provideCatalogue, useCatalogueSignal] = required<ReadonlySignal<Catalogue>>('catalogue');
const [provideHudFrame, useHudFrameSignal] = required<ReadonlySignal<number>>('HUD frame');

export { provideCatalogue, provideHudFrame };

export const useCatalogue = (): Catalogue => useCatalogueSignal().value;

/** Redraws a component as the world moves. Any that reads both the world and a signal needs it. */
export const useHudFrame = (): number => useHudFrameSignal().value;
