/** The smallest scale at which names are easy to read. */
export const READABLE = 0.7;

/** The space between a frame and the boxes in it. Its heading is in the top one. */
export const FRAME = { top: 34, side: 14, bottom: 14 };

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** `x` and `y` are its centre. */
export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

/** A level stretch across a column of boxes; `x` is its middle. */
export type Lane = [x: number, y: number, width: number];

/** `from` needs `to`. */
export interface Arc<T> {
  readonly from: T;
  readonly to: T;
}

/** Boxes placed with dependents to the left of their dependencies. */
export interface Layout<T> extends Size {
  readonly boxes: ReadonlyMap<T, Box>;
  /** Where each arc crosses the columns between its ends. One that is absent runs behind any boxes. */
  readonly lanes: ReadonlyMap<Arc<T>, Lane[]>;
}

export function scaleToFit(size: Size, room: Size): number {
  return Math.min(room.width / size.width, room.height / size.height);
}
