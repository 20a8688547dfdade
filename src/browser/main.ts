import '@fontsource/oxanium/latin-500.css';
import '@fontsource/oxanium/latin-700.css';
import './ui/styles/page.css';
import './ui/styles/menus.css';
import './ui/styles/screens.css';
import './ui/styles/hud.css';
import './ui/styles/hud-layouts.css';
import './ui/styles/radio.css';
import './ui/styles/forced-colours.css';
import { messageOf } from '../content/errors.js';

declare global {
  interface Window {
    /** The loading screen, from public/boot.js. */
    boot: { progress(share: number): void; fail(text: string): void };
  }
}

const { boot } = window;
let halt: (() => void) | undefined;

/** Extensions throw in the page too, and that is no reason to stop a game. */
function isOurs(error: unknown): boolean {
  return error instanceof Error && (error.stack ?? '').includes(import.meta.url.replace(/[^/]*$/, ''));
}

function crashed(error: unknown): void {
  console.error(error);
  boot.fail(
    `Something went wrong, and the game has stopped: ${messageOf(error)}. After Retry, Continue resumes your run.`,
  );
  const stop = halt;
  halt = undefined;
  stop?.();
}

async function load(): Promise<void> {
  let done = 0.1;
  const counted = <Loaded>(loaded: Loaded): Loaded => {
    done += 0.25;
    boot.progress(done);
    return loaded;
  };
  const [{ start }, { artFiles }] = await Promise.all([
    import('./start.js').then(counted),
    import('./view/art-files.js').then(counted),
  ]);
  halt = await start(artFiles, (share) => boot.progress(done + share * 0.35), crashed);
  boot.progress(1);
  addEventListener('error', ({ error }) => isOurs(error) && crashed(error));
  addEventListener('unhandledrejection', ({ reason }) => isOurs(reason) && crashed(reason));
}

load().catch((error: unknown) => boot.fail(`Starwake could not load: ${messageOf(error)}`));
