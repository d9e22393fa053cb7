import { scaleToFit, type Arc, type Box, type Layout, type Size } from './geometry.js';

const GAP = { x: 44, y: 14 };
const HEIGHTS_TRIED = 24;
const MAX_STRETCH = 200;

type Sizes<T> = ReadonlyMap<T, Size>;

/** Fills columns, dependents first, in the shape of `room`. It wastes no space, and routes no arc. */
export function packedLayout<T>(sizes: Sizes<T>, arcs: readonly Arc<T>[], room: Size): Layout<T> {
  const order = dependentsFirst([...sizes.keys()], arcs);
  const area = [...sizes.values()].reduce(
    (sum, it) => sum + (it.width + GAP.x) * (it.height + GAP.y),
    0,
  );
  // The height at which the boxes, with no space left over, would have the room's shape.
  const ideal = Math.sqrt((area * room.height) / room.width);

  return Array.from({ length: HEIGHTS_TRIED }, (_, step) => ideal * (0.7 + step / HEIGHTS_TRIED))
    .map((height) => placed(inColumns(order, sizes, height), sizes))
    .reduce((best, next) => (scaleToFit(next, room) > scaleToFit(best, room) ? next : best));
}

/** By the longest chain of dependencies below each. A cycle is cut at its most needed item. */
function dependentsFirst<T>(items: readonly T[], arcs: readonly Arc<T>[]): T[] {
  const dependents = new Map(items.map((item) => [item, [] as T[]]));
  const waiting = new Map(items.map((item) => [item, 0]));
  for (const { from, to } of arcs.filter((arc) => arc.from !== arc.to)) {
    dependents.get(to)!.push(from);
    waiting.set(from, waiting.get(from)! + 1);
  }
  const surplus = (item: T): number => dependents.get(item)!.length - waiting.get(item)!;
  const mostNeededFirst = items.toReversed().sort((a, b) => surplus(b) - surplus(a));

  // A set is also a queue: its iterator reaches what is added meanwhile.
  const order = new Set(mostNeededFirst.filter((item) => waiting.get(item) === 0));
  const cuts = mostNeededFirst.values();
  const cutIfStuck = (done: number): void => {
    while (order.size === done && done < items.length) order.add(cuts.next().value!);
  };
  let done = 0;
  cutIfStuck(done);
  for (const item of order) {
    for (const dependent of dependents.get(item)!) {
      waiting.set(dependent, waiting.get(dependent)! - 1);
      if (waiting.get(dependent) === 0) order.add(dependent);
    }
    cutIfStuck(++done);
  }
  return [...order].reverse();
}

/** A column is rows. A row has one item, or several that fit beside each other in a wide column. */
type Column<T> = T[][];

function inColumns<T>(order: readonly T[], sizes: Sizes<T>, maxHeight: number): Column<T>[] {
  const columns: Column<T>[] = [];
  for (let start = 0; start < order.length;) {
    // The column takes items for as long as they fit. A wide one makes room beside the narrow ones.
    let column: Column<T> = [[order[start]!]];
    let end = start + 1;
    for (; end < order.length; end++) {
      const rows = inRows(order.slice(start, end + 1), sizes);
      if (heightOf(rows, sizes) > maxHeight) break;
      column = rows;
    }
    columns.push(column);
    start = end;
  }
  return columns;
}

function inRows<T>(items: readonly T[], sizes: Sizes<T>): Column<T> {
  const widest = Math.max(...items.map((item) => sizes.get(item)!.width));
  const rows: T[][] = [];
  for (const item of items) {
    const row = rows.at(-1);
    if (row && rowSize([...row, item], sizes).width <= widest) row.push(item);
    else rows.push([item]);
  }
  return rows;
}

function rowSize<T>(row: readonly T[], sizes: Sizes<T>): Size {
  return {
    width: row.reduce((sum, item) => sum + sizes.get(item)!.width + GAP.x, -GAP.x),
    height: Math.max(...row.map((item) => sizes.get(item)!.height)),
  };
}

function heightOf<T>(column: Column<T>, sizes: Sizes<T>): number {
  return column.reduce((sum, row) => sum + rowSize(row, sizes).height + GAP.y, -GAP.y);
}

function placed<T>(columns: readonly Column<T>[], sizes: Sizes<T>): Layout<T> {
  const height = Math.max(0, ...columns.map((column) => heightOf(column, sizes)));
  const boxes = new Map<T, Box>();
  let left = 0;
  for (const column of columns) {
    const widest = Math.max(...column.map((row) => rowSize(row, sizes).width));
    let top = (height - heightOf(column, sizes)) / 2;
    for (const row of column) {
      const { width: rowWidth, height: rowHeight } = rowSize(row, sizes);
      // A box that is nearly as wide as its column fills it, which lines up the edges.
      const stretch = row.length === 1 && widest - rowWidth < MAX_STRETCH ? widest - rowWidth : 0;
      let x = left + (widest - rowWidth - stretch) / 2;
      for (const item of row) {
        const size = sizes.get(item)!;
        const width = size.width + stretch;
        boxes.set(item, { ...size, width, x: x + width / 2, y: top + rowHeight / 2 });
        x += width + GAP.x;
      }
      top += rowHeight + GAP.y;
    }
    left += widest + GAP.x;
  }
  return { width: Math.max(0, left - GAP.x), height, boxes, lanes: new Map() };
}
