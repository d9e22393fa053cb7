import ts from 'typescript';
import { computed } from '../../finding.js';
import { excerpt } from '../../syntax.js';
import { CONTAINER, lookUp } from '../model/api-table.js';
import type { Machine } from '../model/machine.js';
import type { Arguments } from '../model/values.js';
import { hasContainerMember } from './properties.js';

const CURE =
  'Give it the type Container, and name the method, or cover this with validate() at run time.';

/**
 * Notes a call that may be one of a container's, on something that is not known: a container may be
 * behind `any`, or behind an interface of the user's own.
 */
export function noteLookalike(
  m: Machine,
  access: ts.AccessExpression,
  name: string | undefined,
  { items: [first] }: Arguments,
): void {
  if (!first) return;
  const receiver = access.expression;
  const isKey = first.candidates.some(({ kind }) => kind === 'token' || kind === 'class');
  if (!isKey && !first.candidates.some(({ kind }) => kind === 'unknown')) return;
  const gap = { kind: 'gap', node: access, call: access.parent } as const;

  if (name === undefined) {
    if (!hasContainerMember(m, receiver, 'requireResolve')) return;
    const finding = computed(
      access,
      `The method ${excerpt(access)} is computed, so what it registers is not checked.`,
      CURE,
    );
    m.record({ ...gap, action: 'registers', finding });
    m.record({ ...gap, action: 'asks' });
    return;
  }

  const api = lookUp(CONTAINER, name);
  const action = api?.registers ? 'registers' : api?.asks && 'asks';
  if (!action) return;
  const type = m.project.checker.getTypeAtLocation(receiver).getNonNullableType();
  const declaration = type.getProperty(name)?.declarations?.[0];
  const isOwnInterface =
    declaration && ts.isTypeElement(declaration) && !declaration.getSourceFile().isDeclarationFile;
  if (!(type.flags & ts.TypeFlags.Any) && !isOwnInterface) return;

  const effect = action === 'registers' ? 'what it registers' : 'whether its key is registered';
  const message = `${excerpt(receiver)} is not typed as one of Heddle's containers, so ${effect} is not checked.`;
  m.record({ ...gap, action, finding: isKey ? computed(access, message, CURE) : undefined });
}
