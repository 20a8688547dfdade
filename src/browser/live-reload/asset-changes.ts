/** What the development server sends for a file of assets/. A deleted one has no content. */
export interface AssetChange {
  path: string;
  file?: string;
}

export type AssetChanges = Map<string, string | undefined>;

/** Under `npm run dev`, calls `take` with the files that have changed, and waits for it before the next call. */
export function followAssets(take: (changes: AssetChanges) => Promise<void>): void {
  let waiting: AssetChanges = new Map();
  let taking = Promise.resolve();
  const takeWaiting = async (): Promise<void> => {
    const changes = waiting;
    waiting = new Map();
    if (changes.size > 0) await take(changes);
  };
  import.meta.hot?.on('starwake:asset', ({ path, file }: AssetChange) => {
    waiting.set(path, file);
    taking = taking.then(takeWaiting).catch(reportError);
  });
  // Files may have been saved while the page was loading.
  import.meta.hot?.send('starwake:following', { age: performance.now() });
}
