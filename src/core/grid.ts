const CELL_BITS = 5;
const CELL = 1 << CELL_BITS;
const NONE: readonly number[] = [];

/** A uniform grid over the view. What lies beyond an edge counts as in the cells along it. */
export class Grid {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: number[][];
  private readonly used: number[][] = [];
  private originX = 0;
  private originY = 0;
  private left = Infinity;
  private top = Infinity;
  private right = -Infinity;
  private bottom = -Infinity;

  constructor({ width, height }: { width: number; height: number }) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.cells = Array.from({ length: this.columns * this.rows }, () => []);
  }

  reset(originX: number, originY: number): void {
    for (let cell = this.used.pop(); cell; cell = this.used.pop()) {
      // Popping keeps the array's storage, which setting its length would free.
      while (cell.length > 0) cell.pop();
    }
    this.originX = originX;
    this.originY = originY;
    this.left = this.top = Infinity;
    this.right = this.bottom = -Infinity;
  }

  insert(entity: number, left: number, top: number, right: number, bottom: number): void {
    this.left = Math.min(this.left, left);
    this.top = Math.min(this.top, top);
    this.right = Math.max(this.right, right);
    this.bottom = Math.max(this.bottom, bottom);
    for (let row = this.row(top), lastRow = this.row(bottom); row <= lastRow; row++) {
      for (let column = this.column(left), lastColumn = this.column(right); column <= lastColumn; column++) {
        const cell = this.cells[row * this.columns + column];
        if (cell.push(entity) === 1) this.used.push(cell);
      }
    }
  }

  /** Every entity whose cells the box touches, once each. Read the list before the next reset; do not change it. */
  near(left: number, top: number, right: number, bottom: number): readonly number[] {
    // One test against the box around everything spares most bullets when there are few targets, such as one ship.
    if (right < this.left || left > this.right || bottom < this.top || top > this.bottom) return NONE;
    const firstColumn = this.column(left);
    const lastColumn = this.column(right);
    const firstRow = this.row(top);
    const lastRow = this.row(bottom);
    if (firstColumn === lastColumn && firstRow === lastRow) return this.cells[firstRow * this.columns + firstColumn];
    let found = NONE;
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const cell = this.cells[row * this.columns + column];
        if (cell.length > 0) found = found.length === 0 ? cell : union(found, cell);
      }
    }
    return found;
  }

  private column(x: number): number {
    return cellAt(x - this.originX, this.columns);
  }

  private row(y: number): number {
    return cellAt(y - this.originY, this.rows);
  }
}

function cellAt(offset: number, count: number): number {
  const cell = offset >> CELL_BITS;
  return cell < 0 ? 0 : cell < count ? cell : count - 1;
}

/** Neighbouring cells mostly hold the same entities, so this seldom has to copy. */
function union(first: readonly number[], second: readonly number[]): readonly number[] {
  let all = first;
  for (const entity of second) {
    if (!all.includes(entity)) all = [...all, entity];
  }
  return all;
}
