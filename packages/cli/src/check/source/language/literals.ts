// Object literals, array literals and JSX elements.
import ts from 'typescript';
import { UNKNOWN_CONTAINER } from '../../containers.js';
import { isFunction } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import {
  exactly,
  isOpaque,
  AbstractObject,
  TRUE,
  UNDEFINED,
  union,
  UNKNOWN,
  valueOf,
  type ValueSet,
} from '../model/values.js';
import { concatenate, elementsOf, makeList } from './lists.js';
import { closureOf } from './names.js';
import { entriesOf, possibleModules, writeField, type Entry } from './objects.js';
import { propertyName } from './properties.js';

export function evaluateArray(m: Machine, node: ts.ArrayLiteralExpression): ValueSet {
  const parts = node.elements.map((element) =>
    ts.isSpreadElement(element)
      ? elementsOf(m, m.evaluate(element.expression), element)
      : exactly(m.evaluate(element)),
  );
  return makeList(m, node, concatenate(parts));
}

export function evaluateObject(m: Machine, node: ts.ObjectLiteralExpression): ValueSet {
  const object = m.context.once(node, 'object', () => new AbstractObject(node));
  const entries = node.properties.flatMap((property): Entry | Entry[] => {
    if (ts.isSpreadAssignment(property))
      return entriesOf(m, m.evaluate(property.expression), property);
    const name = propertyName(m, property.name);
    return { name, value: valueOfProperty(m, property, object), isSure: name !== undefined };
  });
  const value = fill(m, object, entries);
  if (object.initial.has('register') && object.initial.has('name'))
    m.table(possibleModules).add(object);
  return value;
}

function valueOfProperty(
  m: Machine,
  property: ts.ObjectLiteralElementLike,
  object: AbstractObject,
): ValueSet {
  if (ts.isPropertyAssignment(property)) return m.evaluate(property.initializer);
  if (ts.isShorthandPropertyAssignment(property)) return m.evaluate(property.name);
  if (!isFunction(property)) return UNKNOWN;
  const method = { ...valueOf(closureOf(m, property)), at: property };
  // A getter is followed here, as something that may run at any later time.
  if (ts.isGetAccessor(property))
    return m.call(method, exactly(), property, valueOf(object), { timing: 'later', gate: true });
  if (!ts.isSetAccessor(property)) return method;
  m.escape(method, property);
  return UNKNOWN;
}

/** Stores the entries in order: one that is sure replaces those of its name, and others may. */
function fill(m: Machine, object: AbstractObject, entries: readonly Entry[]): ValueSet {
  const fields = new Map<string, Entry>();
  for (const entry of entries) {
    const { name, value, isSure } = entry;
    if (name !== undefined) {
      const earlier = isSure ? undefined : fields.get(name);
      fields.set(name, earlier ? { ...earlier, value: union([earlier.value, value]) } : entry);
    } else if (value.candidates.every(isOpaque)) {
      object.isOpen.set(m);
      for (const [each, earlier] of fields)
        fields.set(each, { ...earlier, value: union([earlier.value, UNKNOWN]) });
    } else {
      writeField(m, object, undefined, value);
    }
  }
  for (const { name, value, isSure } of fields.values()) writeField(m, object, name, value, isSure);
  return valueOf(object);
}

/** An element is a call of its component, which a framework makes later. */
export function evaluateJsx(
  m: Machine,
  node: ts.JsxElement | ts.JsxSelfClosingElement | ts.JsxFragment,
): ValueSet {
  const children = ts.isJsxSelfClosingElement(node)
    ? []
    : node.children.map((child) => m.evaluate(child));
  if (ts.isJsxFragment(node)) return UNKNOWN;
  const { tagName, attributes } = ts.isJsxElement(node) ? node.openingElement : node;
  const entries = attributes.properties.flatMap((attribute): Entry | Entry[] => {
    if (ts.isJsxSpreadAttribute(attribute))
      return entriesOf(m, m.evaluate(attribute.expression), attribute);
    const value = attribute.initializer ? m.evaluate(attribute.initializer) : TRUE;
    return { name: attribute.name.getText(), value, isSure: true };
  });
  if (children.length > 0)
    entries.push({ name: 'children', value: union([...children, UNKNOWN]), isSure: true });

  const isIntrinsic = !ts.isPropertyAccessExpression(tagName) && /^[a-z]/.test(tagName.getText());
  const component = isIntrinsic ? UNKNOWN : m.evaluate(tagName);
  if (!component.candidates.every(({ kind }) => kind === 'function' || kind === 'api')) {
    for (const value of [component, ...entries.map((entry) => entry.value)]) m.escape(value, node);
    return UNKNOWN;
  }
  const props = fill(
    m,
    m.context.once(node, 'props', () => new AbstractObject(node)),
    entries,
  );
  m.within(
    node,
    'render',
    { timing: 'later', current: m.interner.handle(UNKNOWN_CONTAINER) },
    () => {
      m.escape(m.call(component, exactly(props, UNDEFINED), node), node);
    },
  );
  return UNKNOWN;
}
