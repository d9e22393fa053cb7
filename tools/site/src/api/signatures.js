// Prints types and signatures for a reader. Core's declarations carry helpers that only steer the
// compiler's inference (see its types/exact.ts), and these are left out.
import ts from 'typescript';

const WIDTH = 72;

/** Type parameters that capture the type of an argument, and that no caller writes. */
const CAPTURES = new Set(['K', 'AsKey', 'Given', 'Target', 'Instance']);

/** What to print for a helper, given its type arguments. An empty text drops it from a union. */
const HELPERS = new Map(
  Object.entries({
    NoInfer: ([type]) => type,
    Exact: ([type]) => type,
    Checked: ([type]) => type,
    Infer: () => '',
    ForwardRefHint: () => '',
    CheckedDeps: ([args]) => `Deps<${args}>`,
    ArgumentsOf: ([Class]) => `ConstructorParameters<${Class}>`,
    InstanceOf: ([Class]) => `InstanceType<${Class}>`,
    AsyncFactory: ([type]) => `Factory<${type} | Promise<${type}>>`,
    WithDefault: ([type]) => `{ default: () => ${type} }`,
    RequiredOptions: ([type]) => `{ default?: () => ${type} }`,
    ModuleOf: () => 'Module',
    Signal: () => 'AbortSignal',
    SignalLike: () => 'AbortSignal',
  }),
);

/** A type parameter is the reader's concern if a caller has to give it, as in `identifyKey<K>`. */
function isCapture(parameter) {
  const isOfFunction = ts.isFunctionLike(parameter.parent);
  return CAPTURES.has(parameter.name.text) && (!isOfFunction || parameter.default !== undefined);
}

function namesCapture(reference) {
  const name = reference.typeName.getText();
  const owner = ts.findAncestor(reference, (node) =>
    node.typeParameters?.some((each) => each.name.text === name),
  );
  return owner?.typeParameters.some((each) => each.name.text === name && isCapture(each));
}

function printReference(node, onName) {
  if (namesCapture(node)) return '';
  const name = node.typeName.getText();
  const args = (node.typeArguments ?? []).map((each) => printType(each, onName));
  if (HELPERS.has(name)) return HELPERS.get(name)(args);
  const label = onName(node.typeName) ?? name;
  const shown = args.filter(Boolean);
  return shown.length > 0 ? `${label}<${shown.join(', ')}>` : label;
}

/** A type on one line. `onName` is given each type name's node, and may return another name. */
export function printType(node, onName) {
  if (ts.isTypeReferenceNode(node)) return printReference(node, onName);
  if (ts.isUnionTypeNode(node)) {
    const members = node.types.map((each) => printType(each, onName));
    return members.filter(Boolean).join(' | ');
  }
  if (ts.isTypeLiteralNode(node)) {
    const members = node.members.map((each) => printType(each, onName));
    return `{ ${members.map((each) => each.replace(/^readonly |;$/g, '')).join('; ')} }`;
  }
  const { text } = node.getSourceFile();
  let printed = '';
  let at = node.getStart();
  ts.forEachChild(node, (child) => {
    printed += text.slice(at, child.getStart()) + printType(child, onName);
    at = child.end;
  });
  return (printed + text.slice(at, node.end))
    .replace(/\s+/g, ' ')
    .replace(/([(<]) |,? ([)>])/g, '$1$2');
}

export function printTypeParameters({ typeParameters = [] }, onName) {
  const shown = typeParameters
    .filter((each) => !isCapture(each))
    .map(({ name, constraint }) =>
      // That `Class: C` takes a class is plain from its name.
      constraint && constraint.typeName?.getText() !== 'AnyClass'
        ? `${name.text} extends ${printType(constraint, onName)}`
        : name.text,
    );
  return shown.length > 0 ? shown : undefined;
}

/** `head(a, b)tail`, with a line for each item if one line would be too long. */
function fit(head, [open, close], items, tail) {
  const line = `${head}${open}${items.join(', ')}${close}${tail}`;
  if (line.split('\n').at(-1).length <= WIDTH || items.length === 0) return line;
  return `${head}${open}\n${items.map((item) => `  ${item},\n`).join('')}${close}${tail}`;
}

export function printSignature(name, node, parameters, onName) {
  const generics = printTypeParameters(node, onName);
  const head = generics ? fit(name, '<>', generics, '') : name;
  const list = parameters.map(
    ({ name, isRest, isOptional, type }) =>
      `${isRest ? '...' : ''}${name}${isOptional ? '?' : ''}: ${printType(type, onName)}`,
  );
  return fit(head, '()', list, node.type ? `: ${printType(node.type, onName)}` : '');
}

/** Whether a type is a computation, which says less to a reader than its doc comment does. */
export function isComputed(node) {
  return (
    ts.isConditionalTypeNode(node) ||
    ts.isMappedTypeNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    !!ts.forEachChild(node, isComputed)
  );
}
