import { type DIError, explained } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import { nameOf } from '../../keys/key.js';
import type { Registration, WriteGuard } from '../../model/records.js';
import { reach } from '../../support/graphs.js';
import type { AnyKey } from '../../types/keys.js';
import { checkedKey } from '../registering/registration.js';
import type { AnyModule } from './startup.js';
import type { Transaction } from './transaction.js';

/** Decides what happens when a module registers a key that another module has registered too. */
export function guardModule(transaction: Transaction, module: AnyModule): WriteGuard {
  /** The keys that it has lost to a module that `replaces` them. */
  const lostKeys = new Set<AnyKey>();
  return {
    checkWrite: (container, key) => transaction.task.guard?.checkWrite(container, key),
    admit(registration, previous) {
      const { key, provider } = registration;
      // Had it run first, its decorators would have been replaced along with what they wrap.
      if (provider.parts) return provider.kind === 'list' || !lostKeys.has(key);

      const others = ((previous?.authors ?? []) as AnyModule[]).filter((other) => other !== module);
      const rivals = others.filter((other) => !overrules(module, other, key));
      for (const other of rivals)
        if (!replaces(other, key) || replaces(module, key)) throw duplicate(other, module, key);
      if (rivals.length === 0) {
        registration.authors = [...others, module];
        return true;
      }
      noteLoser(transaction, previous!, [...others, module]);
      lostKeys.add(key);
      return false;
    },
  };
}

function replaces(module: AnyModule, key: AnyKey): boolean {
  return !!module.replaces?.some((each) => checkedKey(each) === key);
}

/** `replaces` counts first. Between equals, a module wins over those that it depends on. */
function overrules(module: AnyModule, other: AnyModule, key: AnyKey): boolean {
  const isReplacing = replaces(module, key);
  if (isReplacing !== replaces(other, key)) return isReplacing;
  return reach([module], ({ dependsOn = [] }) => dependsOn).has(other);
}

/** The loser is remembered, so that a third module's duplicate is found whatever the order. */
function noteLoser(transaction: Transaction, winner: Registration, authors: AnyModule[]): void {
  const before = winner.authors;
  winner.authors = authors;
  transaction.undo.push(() => (winner.authors = before));
}

function duplicate(first: AnyModule, second: AnyModule, key: AnyKey): DIError {
  const modules = `${first.name} and ${second.name}`;
  const explanation =
    EXPLAINS &&
    `Modules ${modules} both register ${nameOf(key)}. Remove one, or let the one that is to win list the key in replaces, or the other module in dependsOn.`;
  return explained('DUPLICATE', explanation, modules, { path: [nameOf(key)] });
}
