import { signal } from '@preact/signals';
import type { Activity } from './activity.js';

/** Holds the one activity that is current. */
export class Activities {
  private readonly active = signal<Activity>();

  get current(): Activity {
    const activity = this.active.value;
    if (!activity) throw new Error('No activity has started');
    return activity;
  }

  switchTo<Next extends Activity>(next: Next): Next {
    this.active.value?.end();
    this.active.value = next;
    next.start();
    return next;
  }
}
