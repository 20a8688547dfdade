import type { Clip } from './output.js';
import { isSamePiece, type Piece } from './sound.js';

/** A rendered minute takes 23 MB. */
export const RECORDINGS_KEPT = 3;

interface Recording {
  piece: Piece;
  /** Missing if it could not be rendered, so that it is not tried again on every frame. */
  clip?: Clip;
}

/** The pieces that were used last. It renders one at a time, so a piece that is no longer wanted is never started. */
export class Recordings {
  /** In order of last use. */
  private kept: Recording[] = [];
  private isRendering = false;

  constructor(
    private readonly render: (piece: Piece, canWait: boolean) => Promise<Clip | undefined>,
    private readonly rendered: () => void,
  ) {}

  /** A piece's clip, if it is ready. Asking is what gets it rendered. */
  request(piece: Piece, canWait = false): Clip | undefined {
    const found = this.kept.find((recording) => isSamePiece(recording.piece, piece));
    if (found) this.kept = [...this.kept.filter((recording) => recording !== found), found];
    else if (!this.isRendering) void this.record(piece, canWait);
    return found?.clip;
  }

  private async record(piece: Piece, canWait: boolean): Promise<void> {
    this.isRendering = true;
    const clip = await this.render(piece, canWait);
    this.kept = [...this.kept, { piece, clip }].slice(-RECORDINGS_KEPT);
    this.isRendering = false;
    this.rendered();
  }
}
