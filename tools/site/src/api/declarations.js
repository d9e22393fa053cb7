// Questions about one declaration: its doc comment, its parameters and its members.
import ts from 'typescript';

/** The text of a node's doc comment, and its tags. */
export function commentOf(node) {
  const doc = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  // The compiler would take a decorator in an example for a tag, so the tags are split here.
  const lines = (doc?.getText().slice(3, -2) ?? '').split(/\r?\n/);
  const parts = [{ tag: '', text: '' }];
  let isInCode = false;
  for (const line of lines.map((each) => each.replace(/^\s*\* ?/, ''))) {
    if (line.startsWith('```')) isInCode = !isInCode;
    const [, tag, rest] = (!isInCode && /^\s*@(\w+) ?(.*)/.exec(line)) || [];
    if (tag) parts.push({ tag, text: rest });
    else parts.at(-1).text += `\n${line}`;
  }
  const tags = (name) => parts.filter(({ tag }) => tag === name).map(({ text }) => text.trim());
  const named = (name) =>
    new Map(tags(name).map((text) => /^(\S+)\s*(?:- )?([^]*)/.exec(text).slice(1)));
  return { text: tags('')[0], tags, named };
}

export function isOurs(node) {
  return !node.getSourceFile().fileName.includes('/node_modules/');
}

export function isPublic(node) {
  const name = node.name?.getText() ?? '';
  return (
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) &&
    // These are for the compiler or the runtime. Disposal by `using` is the reader's concern.
    !/^(#|'~|\[(?!Symbol\.(async)?dispose))/i.test(name) &&
    commentOf(node).tags('internal').length === 0
  );
}

export function symbolAt(checker, node) {
  return withoutAlias(checker, checker.getSymbolAtLocation(node));
}

export function withoutAlias(checker, symbol) {
  return symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The signatures that a caller sees: of an overloaded function, all but the implementation. */
export function overloadsOf(symbol) {
  const nodes = (symbol.declarations ?? [])
    // `token.list = () => …` declares a function too.
    .map((node) => (ts.isPropertyAccessExpression(node) ? node.parent.right : node))
    .filter((node) => ts.isFunctionLike(node) && !ts.isAccessor(node));
  return nodes.filter((node) => (nodes.length === 1 || !node.body) && isPublic(node));
}

function branchesOf(type) {
  return ts.isConditionalTypeNode(type)
    ? [type.trueType, type.falseType].flatMap(branchesOf)
    : [type];
}

/** The lists of parameters that a rest parameter stands for, as that of `registerClass` does. */
function tuplesBehind(checker, { dotDotDotToken, type }) {
  if (!dotDotDotToken || !ts.isTypeReferenceNode(type)) return undefined;
  const alias = symbolAt(checker, type.typeName).declarations.find(ts.isTypeAliasDeclaration);
  const branches = alias && branchesOf(alias.type);
  return branches?.every(ts.isTupleTypeNode) ? branches : undefined;
}

function parameterOf(checker, node) {
  const tuples = tuplesBehind(checker, node);
  if (tuples) {
    return tuples.at(-1).elements.map(({ name, type }, index) => ({
      name: name.text,
      type,
      isOptional: tuples.some(({ elements }) => elements[index].questionToken),
    }));
  }
  const type = node.type ?? typeNodeOf(checker, node);
  const standIn = type.getText().endsWith('Props') ? 'props' : 'options';
  return {
    name: ts.isIdentifier(node.name) ? node.name.text : standIn,
    type,
    isOptional: !!(node.questionToken ?? node.initializer),
    isRest: !!node.dotDotDotToken,
  };
}

export function parametersOf(checker, signature) {
  return signature.parameters
    .filter(({ name }) => name.getText() !== 'this')
    .flatMap((node) => parameterOf(checker, node));
}

/** The type of a declaration that leaves it to the compiler, as if it had been written out. */
export function typeNodeOf(checker, node) {
  const text = checker.typeToString(
    checker.getTypeAtLocation(node),
    undefined,
    ts.TypeFormatFlags.NoTruncation |
      ts.TypeFormatFlags.InTypeAlias |
      ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType,
  );
  const file = ts.createSourceFile('type.ts', `type T = ${text}`, ts.ScriptTarget.Latest, true);
  return file.statements[0].type;
}

/** The members of an object type that Heddle declares, inherited ones too. */
export function membersOf(checker, type) {
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
  return checker.getPropertiesOfType(type).filter(({ name, declarations = [] }) => {
    return name !== 'prototype' && declarations.every((node) => isOurs(node) && isPublic(node));
  });
}

/** The fields of a parameter that is a plain object of settings. */
export function fieldsOf(checker, { type }) {
  if (type.typeName?.getText() === 'NoInfer') {
    return fieldsOf(checker, { type: type.typeArguments[0] });
  }
  const isSettings = /^(Pick<)?\w*(Options|Props|Definition|Defaults)\b/.test(type.getText());
  return isSettings ? membersOf(checker, checker.getTypeFromTypeNode(type)) : [];
}
