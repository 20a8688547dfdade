// The runs that Continue has taken up. A tab that still holds one of them, paused, must not play it a second time.

const KEY = 'starwake.continued';
const MOST = 50;

function handedOver(): string[] {
  try {
    return localStorage.getItem(KEY)?.split('\n') ?? [];
  } catch {
    return [];
  }
}

export function wasHandedOver(runId: string): boolean {
  return handedOver().includes(runId);
}

export function noteHandover(runId: string): void {
  try {
    localStorage.setItem(KEY, [runId, ...handedOver()].slice(0, MOST).join('\n'));
  } catch {
    // With no storage, tabs share no runs either.
  }
}
