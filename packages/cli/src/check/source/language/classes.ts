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
import { Flag, nextId, type Task } from '../model/tasks.js';
import {
  Cell,
  exactly,
  ObjectAtom,
  present,
  Scope,
  UNKNOWN,
  UNKNOWN_ARGUMENTS,
  valueOf,
  type Arguments,
  type ClassAtom,
  type Value,
} from '../model/values.js';
import { charge, noteRun } from './budget.js';
import { baseOf } from './functions.js';
import { classOf, closureOf } from './names.js';
import { fieldName, lineageOf, ownMembers, writeField } from './objects.js';
import { propertyName } from './properties.js';

const sharedInstances = (): Map<ClassAtom, { instance: ObjectAtom; task: Task }> => new Map();

export function defineClass(m: Machine, node: ts.ClassLikeDeclaration): Value {
  const made = classOf(m, node);
  const base = baseOf(node);
  if (base) made.base.add(m, m.evaluate(base));
  if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) made.base.add(m, UNKNOWN);

  for (const member of node.members) {
    if (isFunction(member)) closureOf(m, member, made.scope);
    for (const decorated of isFunction(member) ? [member, ...member.parameters] : [member]) {
      for (const decorator of decoratorsOf(decorated)) {
        const target = valueOf(
          m.task.once(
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

function defineStatics(m: Machine, made: ClassAtom, members: readonly ts.ClassElement[]): void {
  for (const member of members) {
    if (made.injected.has(member)) {
      // Nothing asks for the key until the member is read.
      const isAssigned = m.task.once(member, 'assigned', () => new Flag());
      const task = m.task.once(member, 'ask', () =>
        m.spawn(member, member, m, () => {
          m.followed.add(member);
          made.decorated.watch(m);
          made.injected.get(member)?.ask(SOME_ROOT, isAssigned.read(m));
        }),
      );
      (made.statics.members ??= new Map()).set(fieldName(nameOf(member) ?? '', member), {
        task,
        isAssigned,
      });
      m.keep(member, () => m.enter(task, member));
    } else if (ts.isClassStaticBlockDeclaration(member)) {
      m.execute(member.body);
    } else if (ts.isPropertyDeclaration(member)) {
      initialiseField(m, member, [made.statics]);
    }
  }
}

export function instantiate(
  m: Machine,
  made: ClassAtom,
  args: Arguments,
  node: ts.Node,
): ObjectAtom {
  const site = m.task.once(node, `new ${made.id}`, () => {
    const values = [...args.items, ...args.extra];
    // What a container builds, or an object with injected members, is part of the wiring.
    if (made.injected.size > 0 || m.current.container === BUILDING) values.push(valueOf(m.current));
    return charge(m, made.node, values) ? new ObjectAtom(node, made) : undefined;
  });
  if (site) {
    m.within(node, `construct ${made.id}`, { root: made.node }, () => setUp(m, made, site, args));
    return site;
  }

  for (const value of [...args.items, ...args.extra]) m.escape(value, node);
  const { instance, task } = remember(m.table(sharedInstances), made, () => {
    const shared = new ObjectAtom(made.node, made);
    const setting = { scope: made.scope, current: m.atoms.handle(UNKNOWN_CONTAINER) };
    return {
      instance: shared,
      task: m.spawn(made.node, node, setting, () => setUp(m, made, shared, UNKNOWN_ARGUMENTS)),
    };
  });
  m.enter(task, node);
  return instance;
}

function setUp(m: Machine, made: ClassAtom, instance: ObjectAtom, args: Arguments): void {
  const { classes, foreign } = lineageOf(m, made);
  for (const { node } of classes) m.followed.add(node);
  noteRun(m, made.node, m.task);
  if (foreign?.kind === 'api' && foreign.api.is === 'class') {
    instance.container ??= m.atoms.handle({ place: 'root', node: instance.node });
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
          const isAssigned = m.task.once(member, 'assigned', () => new Flag());
          (instance.members ??= new Map()).set(fieldName(name, member), {
            task: m.task,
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

function isOverridden(name: string, subclasses: readonly ClassAtom[]): boolean {
  return (
    !name.startsWith('#') && subclasses.some((each) => ownMembers(each, name, false).length > 0)
  );
}

function runConstructor(
  m: Machine,
  owner: ClassAtom,
  self: Value,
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
  owner: ClassAtom,
  self: Value,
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

export function initialiseFields(m: Machine, owner: ClassAtom, self: Value, node: ts.Node): void {
  const fields = owner.node.members
    .filter(ts.isPropertyDeclaration)
    .filter((field) => !isStatic(field));
  if (fields.length === 0) return;
  const scope = m.task.once(node, `fields ${owner.id}`, () => new Scope(owner.node, owner.scope));
  (scope.self ??= new Cell()).add(m, self);

  m.within(node, `initialise ${owner.id}`, { scope, root: owner.node }, () => {
    for (const field of fields) {
      const holders = self.atoms.flatMap((atom) => {
        if (atom.kind !== 'object' || !atom.instanceOf) return [];
        const { classes } = lineageOf(m, atom.instanceOf);
        const subclasses = classes.slice(0, classes.indexOf(owner));
        const replaces = (member: ts.Node): boolean =>
          ts.isPropertyDeclaration(member) && !!member.initializer;
        return subclasses.some((each) =>
          ownMembers(each, nameOf(field) ?? '', false).some(replaces),
        )
          ? []
          : atom;
      });
      const value = initialiseField(m, field, holders);
      if (value && holders.length < self.atoms.length) m.escape(value, field);
    }
  });
}

function initialiseField(
  m: Machine,
  field: ts.PropertyDeclaration,
  holders: readonly ObjectAtom[],
): Value | undefined {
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
