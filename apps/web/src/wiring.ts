import type { Container } from '@heddle/core';
import {
  ArabicNumerals,
  Archive,
  ChooseNumerals,
  Clock,
  CounterModel,
  Draft,
  Ledger,
  MakeDetailModel,
  Numerals,
  RomanNumerals,
} from './keys.js';
import { BrowserArchive } from './services/archive.js';
import { SavedLedger } from './services/ledger.js';
import { Arabic, Roman } from './services/numerals.js';
import { Counter } from './view-models/counter.js';
import { Detail } from './view-models/detail.js';

const CHOICE = 'tally.v1.numerals';

/** Registers the whole app. It runs in a bootstrap, which waits for the ledger to load. */
export function wire(container: Container): void {
  container.registerLazyAsync(Archive, () => BrowserArchive.open());
  void container.registerAsync(Ledger, async (r) =>
    SavedLedger.load(await r.requireResolveAsync(Archive)),
  );
  container.registerLazy(Draft, (r) => ({ at: r.requireResolve(Clock).now(), note: '' }), {
    lifetime: 'transient',
  });

  container.registerClass(Arabic, [], { as: ArabicNumerals });
  container.registerClass(Roman, [], { as: RomanNumerals });
  chooseNumerals(container, localStorage.getItem(CHOICE));
  container.registerInstance(ChooseNumerals, (system) => {
    chooseNumerals(container, system);
    localStorage.setItem(CHOICE, system);
  });

  container.registerClass(Counter, [], { as: CounterModel, lifetime: 'transient' });
  container.registerMaker(MakeDetailModel, (_, id) => new Detail(id));
}

/** Registering a key again replaces it, and every `useInjected(Numerals)` renders again. */
function chooseNumerals(container: Container, system: string | null): void {
  if (system === 'roman') container.alias(Numerals, RomanNumerals);
  else container.alias(Numerals, ArabicNumerals);
}
