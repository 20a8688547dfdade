import open from 'open';

/** Opens an address in the user's browser. `failed` may be called later: a launcher starts well, and then finds none. */
export async function openBrowser(address: string, failed: () => void): Promise<void> {
  const ended = (code: number | null): void => {
    if (code) failed();
  };
  await open(address).then((launcher) => {
    launcher.on('error', failed);
    launcher.on('exit', ended);
    // On Windows it has ended already.
    ended(launcher.exitCode);
  }, failed);
}
