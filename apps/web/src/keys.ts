// What the parts of the app know of each other. Only wiring.ts imports the implementations.
// `token.for` gives the same token again when this file is hot-reloaded.
import { named, token } from '@heddle/core';

/** One press of a button. */
export interface Entry {
  readonly id: number;
  readonly step: number;
  /** Milliseconds since 1970. */
  readonly at: number;
  readonly note: string;
}

/** An entry with the count that it led to. */
export interface Line extends Entry {
  readonly total: number;
}

/** State that a view follows with `useSyncExternalStore`. */
export interface Observable<State> {
  readonly subscribe: (listener: () => void) => () => void;
  readonly getState: () => State;
}

export interface Clock {
  now(): number;
}
export const Clock = token.for<Clock>('tally/Clock', { live: () => Date });

/** Keeps the entries between visits. */
export interface Archive {
  all(): Promise<Entry[]>;
  add(entry: Omit<Entry, 'id'>): Promise<Entry>;
  put(entry: Entry): Promise<void>;
  clear(): Promise<void>;
}
export const Archive = token.for<Archive>('tally/Archive');

/** The history, oldest first. A change shows once it is saved. */
export interface Ledger extends Observable<readonly Line[]> {
  add(entry: Omit<Entry, 'id'>): Promise<void>;
  annotate(id: number, note: string): Promise<void>;
  clear(): Promise<void>;
}
export const Ledger = token.for<Ledger>('tally/Ledger');

/** A blank entry, stamped with the time at which it was made. */
export type Draft = Pick<Entry, 'at' | 'note'>;
export const Draft = token.for<Draft>('tally/Draft');

/** Writes a count. This is the service that the switch swaps. */
export interface Numerals {
  readonly system: 'arabic' | 'roman';
  format(count: number): string;
}
export const Numerals = token.for<Numerals>('tally/Numerals');
export const ArabicNumerals = named(Numerals, 'arabic');
export const RomanNumerals = named(Numerals, 'roman');

/** Swaps `Numerals`, and remembers the choice. */
export const ChooseNumerals =
  token.for<(system: Numerals['system']) => void>('tally/ChooseNumerals');

export interface CounterModel extends Observable<{
  lines: readonly Line[];
  problem: string | undefined;
}> {
  step(by: number): Promise<void>;
  clear(): Promise<void>;
}
export const CounterModel = token.for<CounterModel>('tally/CounterModel');

export interface DetailModel extends Observable<{
  line: Line | undefined;
  problem: string | undefined;
}> {
  saveNote(note: string): Promise<void>;
}
export const MakeDetailModel = token.for<(id: number) => DetailModel>('tally/MakeDetailModel');
