import type { Signal } from '@preact/signals';

/** Set when a new version is waiting: call it to switch. */
export type Update = (() => void) | undefined;

/** Caches the game for playing offline. A new version waits until the player asks for it, or every tab has closed. */
export async function installOffline(update: Signal<Update>): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register('./sw.js');
    const offer = (): void => {
      const { waiting, active } = registration;
      if (!waiting || !active) return;
      update.value = () => {
        navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
        if (waiting.state === 'installed') waiting.postMessage({ type: 'SKIP_WAITING' });
        else location.reload();
      };
    };
    const awaitInstall = (): void => registration.installing?.addEventListener('statechange', offer);
    registration.addEventListener('updatefound', awaitInstall);
    awaitInstall();
    offer();
  } catch {
    // With no service worker, the game only needs the network.
  }
}
