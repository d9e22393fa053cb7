import ts from 'typescript';
import { withoutComments } from '../../comments.js';
import { SOME_ROOT } from '../../containers.js';
import { nameOf, type FunctionNode } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import { UNKNOWN, valueOf, type Arguments } from '../model/values.js';
import { hasContainerMember } from './properties.js';

/** What a caller that cannot be seen passes. A function that takes a container is taken to set up a root. */
export function argumentsFromOutside(m: Machine, { parameters }: FunctionNode): Arguments {
  const items = parameters.map((parameter) =>
    isContainer(m, parameter) && !/scope/i.test(nameOf(parameter) ?? '')
      ? valueOf(m.interner.handle(SOME_ROOT))
      : UNKNOWN,
  );
  return { items: items.every((item) => item === UNKNOWN) ? [] : items, extra: [UNKNOWN] };
}

export function takesContainer(m: Machine, { parameters }: FunctionNode): boolean {
  return parameters.some((parameter) => isContainer(m, parameter));
}

function isContainer(m: Machine, { name, type, parent }: ts.ParameterDeclaration): boolean {
  // Working out a type is costly, so it is done only where the text makes a container likely.
  const isLikely = type
    ? /Container/.test(withoutComments(type.getText()))
    : nameOf(parent) === 'register' || !ts.isFunctionDeclaration(parent);
  return isLikely && ts.isIdentifier(name) && hasContainerMember(m, name, 'registerLazy');
}
