import { signal } from '@preact/signals';
import type { Messages } from '../ui/messages.js';

/** iPhones have none, and a page that embeds the game may withhold it. */
export function hasFullscreen(): boolean {
  return Boolean(document.fullscreenEnabled && document.documentElement.requestFullscreen);
}

export function isInstalled(): boolean {
  return (navigator as { standalone?: boolean }).standalone || matchMedia('(display-mode: standalone)').matches;
}

/** How to fill the screen where there is no fullscreen. */
export function fullscreenAdvice(): { short: string; text: string } {
  const install =
    'install the game: in the browser’s Share or main menu, choose Add to Home Screen or Install. On an iPhone the installed game has its own saves, so export yours first, under Your data.';
  return window.top === window
    ? { short: 'Install the game instead.', text: `This browser has no fullscreen. To fill the screen, ${install}` }
    : {
        short: 'Open it in its own tab, or install it.',
        text: `There is no fullscreen inside this page. Open the game in a tab of its own. If there is none there either, ${install}`,
      };
}

export class Fullscreen {
  private readonly on = signal(Boolean(document.fullscreenElement));

  constructor(private readonly messages: Messages) {
    document.addEventListener('fullscreenchange', () => {
      this.on.value = Boolean(document.fullscreenElement);
    });
  }

  get isOn(): boolean {
    return this.on.value;
  }

  toggle(): void {
    const explain = (text: string): void => this.messages.mention('Fullscreen', text, 'Fullscreen is not available');
    if (!hasFullscreen()) {
      explain(fullscreenAdvice().text);
      return;
    }
    const change = document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen();
    // Browsers refuse it for a press on a pad.
    change.catch(() => explain('This browser did not allow fullscreen. Some need a key, click or tap for it.'));
  }
}
