// Defining a class, and making its instances.
import ts from 'typescript';
import { remember } from '../../collections.js';
import {
  BUILDING,
  SHARED,
  SOME_ROOT,
  UNKNOWN_CONTAINER,
  type Container,
} from '../../containers.js';
import { hasModifier, isFunction, isStatic, nameOf } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import { Flag, nextId, type Context } from '../model/contexts.js';
import {
  PointsToSet,
  exactly,
  AbstractObject,
  present,
  Scope,
  UNKNOWN,
  UNKNOWN_ARGUMENTS,
  valueOf,
  type Arguments,
  type AbstractClass,
  type ValueSet,
} from '../model/values.js';
import { charge, noteRun } from './budget.js';
import { baseOf } from './functions.js';
import { classOf, closureOf } from './names.js';
import { fieldName, lineageOf, ownMembers, writeField } from './objects.js';
import { propertyName } from './properties.js';

const sharedInstances = (): Map<AbstractClass, { instance: AbstractObject; context: Context }> =>
  new Map();

export function defineClass(m: Machine, node: ts.ClassLikeDeclaration): ValueSet {
  const made = classOf(m, node);
  const base = baseOf(node);
  if (base) made.base.add(m, m.evaluate(base));
  if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) made.base.add(m, UNKNOWN);

  for (const member of node.members) {
    if (isFunction(member)) closureOf(m, member, made.scope);
    for (const decorated of isFunction(member) ? [member, ...member.parameters] : [member]) {
      for (const decorator of decoratorsOf(decorated)) {
        const target = valueOf(
          m.context.once(
            decorator,
            'target',
            () => ({ id: nextId(), kind: 'target', owner: made, decorator }) as const,
          ),
        );
        m.call(m.evaluate(decorator.expression), exactly(target, target, UNKNOWN), decorator);
      }
    }
  }
  const statics = node.members.filter(isStatic);
  if (statics.length > 0)
    m.within(node, 'static', { scope: made.scope }, () => defineStatics(m, made, statics));
  for (const decorator of decoratorsOf(node)) {
    m.call(
      m.evaluate(decorator.expression),
      exactly({ ...valueOf(made), at: node.name ?? decorator }, UNKNOWN),
      decorator,
    );
  }
  return valueOf(made);
}

function defineStatics(m: Machine, made: AbstractClass, members: readonly ts.ClassElement[]): void {
  for (const member of members) {
    if (made.injected.has(member)) {
      // Nothing asks for the key until the member is read.
      const isAssigned = m.context.once(member, 'assigned', () => new Flag());
      const context = m.context.once(member, 'ask', () =>
        m.spawn(member, member, m, () => {
          m.followed.add(member);
          made.decorated.watch(m);
          made.injected.get(member)?.ask(SOME_ROOT, isAssigned.read(m));
        }),
      );
      (made.statics.members ??= new Map()).set(fieldName(nameOf(member) ?? '', member), {
        context,
        isAssigned,
      });
      m.keep(member, () => m.enter(context, member));
    } else if (ts.isClassStaticBlockDeclaration(member)) {
      m.execute(member.body);
    } else if (ts.isPropertyDeclaration(member)) {
      initialiseField(m, member, [made.statics]);
    }
  }
}

export function instantiate(
  m: Machine,
  made: AbstractClass,
  args: Arguments,
  node: ts.Node,
): AbstractObject {
  const site = m.context.once(node, `new ${made.id}`, () => {
    const values = [...args.items, ...args.extra];
    // What a container builds, or an object with injected members, is part of the wiring.
    if (made.injected.size > 0 || m.current.container === BUILDING) values.push(valueOf(m.current));
    return charge(m, made.node, values) ? new AbstractObject(node, made) : undefined;
  });
  if (site) {
    m.within(node, `construct ${made.id}`, { root: made.node }, () => setUp(m, made, site, args));
    return site;
  }

  for (const value of [...args.items, ...args.extra]) m.escape(value, node);
  const { instance, context } = remember(m.table(sharedInstances), made, () => {
    const shared = new AbstractObject(made.node, made);
    const environment = { scope: made.scope, current: m.interner.handle(UNKNOWN_CONTAINER) };
    return {
      instance: shared,
      context: m.spawn(made.node, node, environment, () =>
        setUp(m, made, shared, UNKNOWN_ARGUMENTS),
      ),
    };
  });
  m.enter(context, node);
  return instance;
}

function setUp(m: Machine, made: AbstractClass, instance: AbstractObject, args: Arguments): void {
  const { classes, foreign } = lineageOf(m, made);
  for (const { node } of classes) m.followed.add(node);
  noteRun(m, made.node, m.context);
  if (foreign?.kind === 'api' && foreign.api.is === 'class') {
    instance.container ??= m.interner.handle({ place: 'root', node: instance.node });
  } else if (foreign) {
    // A library's base class may call any method.
    instance.isOpen.set(m);
    m.escape(valueOf(instance), made.node);
  }

  classes.forEach((owner, depth) => {
    owner.decorated.watch(m);
    for (const [member, { ask }] of owner.injected) {
      const name = nameOf(member) ?? '';
      if (isStatic(member) || isOverridden(name, classes.slice(0, depth))) continue;
      m.within(
        made.node,
        `member ${owner.id} ${member.pos}`,
        { timing: 'later', root: member },
        () => {
          const isAssigned = m.context.once(member, 'assigned', () => new Flag());
          (instance.members ??= new Map()).set(fieldName(name, member), {
            context: m.context,
            isAssigned,
          });
          ask(homeOf(m, member), isAssigned.read(m));
        },
      );
    }
  });
  runConstructor(m, made, valueOf(instance), args, made.node);
}

/** The container that the members of an object made now will read. */
function homeOf(m: Machine, member: ts.Node): Container {
  const current = m.current.container ?? UNKNOWN_CONTAINER;
  const { experimentalDecorators } = m.project.configOf(member.getSourceFile()).options;
  return experimentalDecorators && current.node ? SHARED : current;
}

function isOverridden(name: string, subclasses: readonly AbstractClass[]): boolean {
  return (
    !name.startsWith('#') && subclasses.some((each) => ownMembers(each, name, false).length > 0)
  );
}

function runConstructor(
  m: Machine,
  owner: AbstractClass,
  self: ValueSet,
  args: Arguments,
  node: ts.Node,
): void {
  const constructor = owner.node.members.filter(isFunction).find(ts.isConstructorDeclaration);
  if (constructor && isFunction(constructor))
    m.call(valueOf(closureOf(m, constructor, owner.scope)), args, node, self);
  else callSuper(m, owner, self, args, node);
}

/** `super(…)`, written or implied, in the constructor of `owner`. */
export function callSuper(
  m: Machine,
  owner: AbstractClass,
  self: ValueSet,
  args: Arguments,
  node: ts.Node,
): void {
  for (const base of present(owner.base.read(m))) {
    if (base.kind !== 'class')
      [...args.items, ...args.extra].forEach((value) => m.escape(value, node));
    // A class that is defined in a loop may seem to extend itself.
    else if (!lineageOf(m, base).classes.includes(owner)) runConstructor(m, base, self, args, node);
  }
  initialiseFields(m, owner, self, node);
}

export function initialiseFields(
  m: Machine,
  owner: AbstractClass,
  self: ValueSet,
  node: ts.Node,
): void {
  const fields = owner.node.members
    .filter(ts.isPropertyDeclaration)
    .filter((field) => !isStatic(field));
  if (fields.length === 0) return;
  const scope = m.context.once(
    node,
    `fields ${owner.id}`,
    () => new Scope(owner.node, owner.scope),
  );
  (scope.self ??= new PointsToSet()).add(m, self);

  m.within(node, `initialise ${owner.id}`, { scope, root: owner.node }, () => {
    for (const field of fields) {
      const holders = self.candidates.flatMap((candidate) => {
        if (candidate.kind !== 'object' || !candidate.instanceOf) return [];
        const { classes } = lineageOf(m, candidate.instanceOf);
        const subclasses = classes.slice(0, classes.indexOf(owner));
        const replaces = (member: ts.Node): boolean =>
          ts.isPropertyDeclaration(member) && !!member.initializer;
        return subclasses.some((each) =>
          ownMembers(each, nameOf(field) ?? '', false).some(replaces),
        )
          ? []
          : candidate;
      });
      const value = initialiseField(m, field, holders);
      if (value && holders.length < self.candidates.length) m.escape(value, field);
    }
  });
}

function initialiseField(
  m: Machine,
  field: ts.PropertyDeclaration,
  holders: readonly AbstractObject[],
): ValueSet | undefined {
  const written = propertyName(m, field.name);
  const name = written && fieldName(written, field);
  const value = field.initializer && m.evaluate(field.initializer);
  for (const holder of holders) {
    if (value) writeField(m, holder, name, value, true);
    // A decorator may put anything there.
    if (decoratorsOf(field).length > 0) writeField(m, holder, name, UNKNOWN, true);
  }
  return value;
}

function decoratorsOf(node: ts.Node): readonly ts.Decorator[] {
  return (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
}
