// Reads the public names from the packages' source, as plain data for pages.js. A general tool such
// as TypeDoc prints declarations as they are written, which for core is mostly inference helpers.
import { join } from 'node:path';
import ts from 'typescript';
import { repository } from '../folders.js';
import * as declarations from './declarations.js';
import { publicEntries } from './entries.js';
import { isComputed, printSignature, printType, printTypeParameters } from './signatures.js';

const { commentOf, fieldsOf, membersOf, overloadsOf, parametersOf, typeNodeOf } = declarations;

function programOf(entries) {
  const { config } = ts.readConfigFile(join(repository, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, repository);
  const paths = Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [source]]));
  const sources = entries.map(({ source }) => source);
  // Nothing is read from other libraries' types, so the many files of Next.js need not be parsed.
  const host = ts.createCompilerHost(options, true);
  const { fileExists } = host;
  host.fileExists = (file) => !file.includes('/node_modules/') && fileExists(file);
  return ts.createProgram(sources, { ...options, paths, jsx: ts.JsxEmit.Preserve }, host);
}

const commentOfSymbol = (symbol) => commentOf(symbol.valueDeclaration ?? symbol.declarations[0]);

function kindOf({ flags }) {
  if (flags & ts.SymbolFlags.Class) return 'class';
  if (flags & ts.SymbolFlags.Function) return 'function';
  return flags & ts.SymbolFlags.Variable ? 'object' : 'type';
}

/** Reads what one page says, and notes the types that the page names. */
class PageReader {
  namedTypes = new Set();

  /** `names` has the name to print for a symbol, where that is not the one it was declared with. */
  constructor({ checker, names }) {
    this.checker = checker;
    this.names = new Map(names);
  }

  onName = (node) => {
    const symbol = declarations.symbolAt(this.checker, node);
    const isType = symbol?.flags & (ts.SymbolFlags.Type & ~ts.SymbolFlags.TypeParameter);
    if (isType && symbol.declarations?.every(declarations.isOurs)) this.namedTypes.add(symbol);
    return this.names.get(symbol) ?? node.right?.text;
  };

  /** A function's overloads, each a `[label, node, comment]`, and their parameters by name. */
  callable(overloads) {
    const parameters = new Map();
    const signatures = overloads.map(([label, node, comment = commentOf(node)]) => {
      const own = parametersOf(this.checker, node);
      const code = printSignature(label, node, own, this.onName);
      for (const parameter of own) {
        const { name } = parameter;
        const known = parameters.get(name);
        const fields = fieldsOf(this.checker, parameter).map((each) => this.property(each));
        parameters.set(name, {
          name,
          text: known?.text ?? comment.named('param').get(name),
          fields: known?.fields.length ? known.fields : fields,
        });
      }
      return { code, comment };
    });
    return { signatures, parameters: [...parameters.values()] };
  }

  property(symbol, prefix = '') {
    const [node] = symbol.declarations;
    const isOptional = symbol.flags & ts.SymbolFlags.Optional;
    const [method] = overloadsOf(symbol);
    return {
      name: `${prefix}${node.name.getText()}${isOptional ? '?' : ''}`,
      type: method
        ? printSignature('', method, parametersOf(this.checker, method), this.onName)
        : printType(node.type ?? typeNodeOf(this.checker, node), this.onName),
      text: commentOf(node).text,
      examples: commentOf(node).tags('example'),
    };
  }

  /** For `type Module = ModuleOf<Container>`, prints `Container` where `ModuleOf` says `C`. */
  fillInTypeArguments({ declarations: [{ type }] }) {
    if (!type?.typeName) return;
    const [generic] = declarations.symbolAt(this.checker, type.typeName).declarations ?? [];
    for (const [index, { name }] of (generic?.typeParameters ?? []).entries()) {
      const argument = type.typeArguments?.[index];
      if (argument) this.names.set(this.checker.getSymbolAtLocation(name), argument.getText());
    }
  }

  /** `type Name = …`, unless the declaration would not help a reader. */
  definition(symbol) {
    const node = symbol.declarations.find(ts.isTypeAliasDeclaration);
    if (!node) return undefined;
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    const isLiterals = type.isUnion() && type.types.every((each) => each.isStringLiteral());
    const body = isLiterals && isComputed(node.type) ? typeNodeOf(this.checker, node) : node.type;
    const behind = body.typeName && declarations.symbolAt(this.checker, body.typeName);
    if ([body, ...(behind?.declarations ?? [])].some(isComputed)) return undefined;
    const generics = printTypeParameters(node, this.onName);
    const head = `type ${symbol.name}${generics ? `<${generics.join(', ')}>` : ''} =`;
    const line = `${head} ${printType(body, this.onName)}`;
    if (line.length <= 72 || !ts.isUnionTypeNode(body)) return line;
    const members = body.types.map((each) => printType(each, this.onName)).filter(Boolean);
    return [head, ...members].join('\n  | ');
  }
}

/** A class's methods take their comments from the interface that it implements. */
function inheritedComments(checker, Class, name) {
  return (Class.valueDeclaration.heritageClauses ?? [])
    .flatMap(({ types }) => types)
    .flatMap((base) => checker.getTypeAtLocation(base).getProperty(name) ?? [])
    .flatMap(overloadsOf)
    .map(commentOf);
}

/** The members of a class, or those that hang on a function, each with what it is called on. */
function membersWithOwners(checker, symbol, name) {
  const statics = membersOf(checker, checker.getTypeOfSymbol(symbol));
  const instance =
    kindOf(symbol) === 'class' ? membersOf(checker, checker.getDeclaredTypeOfSymbol(symbol)) : [];
  const variable = /Error$/.test(name) ? 'error' : name.toLowerCase();
  return [
    ...instance.map((member) => ({ member, owner: variable })),
    ...statics.map((member) => ({ member, owner: name })),
  ].filter(({ member }) => member.declarations);
}

const hasOwnPage = (member) => overloadsOf(member).length > 0 && !member.name.startsWith('__@');

/** A page for each method. A static method shares the page of the method that has its name. */
function methodPages(source, page, members) {
  const methods = members.filter(({ member }) => hasOwnPage(member));
  return [...new Set(methods.map(({ member }) => member.name))].map((name) => {
    const overloads = methods
      .filter(({ member }) => member.name === name)
      .flatMap(({ member, owner }) =>
        overloadsOf(member).map((node, index) => [
          `${owner}.${name}`,
          node,
          commentOf(node).text
            ? commentOf(node)
            : inheritedComments(source.checker, page.symbol, name)[index],
        ]),
      );
    const reader = new PageReader(source);
    return {
      name: page.kind === 'class' ? name : `${page.name}.${name}`,
      kind: 'method',
      path: `${page.path}/${name}`,
      entry: page.entry,
      parent: page,
      nodes: overloads.map(([, node]) => node),
      namedTypes: reader.namedTypes,
      ...reader.callable(overloads),
    };
  });
}

function contentOf(source, page, reader) {
  const { checker } = source;
  const { symbol, name, kind } = page;
  if (kind === 'type') {
    reader.fillInTypeArguments(symbol);
    const members = membersOf(checker, checker.getDeclaredTypeOfSymbol(symbol));
    const own = members.filter((member) => member.declarations);
    const isMethod = (member) => overloadsOf(member).length > 0;
    return {
      definition: own.length > 0 ? undefined : reader.definition(symbol),
      properties: own.filter((each) => !isMethod(each)).map((each) => reader.property(each)),
      inlineMethods: own.filter(isMethod).map((member) => {
        const label = member.declarations[0].name.getText();
        const overloads = overloadsOf(member).map((node) => [label, node]);
        return { name: label, ...reader.callable(overloads) };
      }),
    };
  }
  if (kind === 'object') {
    const type = symbol.valueDeclaration.type ?? typeNodeOf(checker, symbol.valueDeclaration);
    const members = membersOf(checker, checker.getTypeOfSymbol(symbol));
    // A token may share its name with the interface of its value, as `HttpServer` does.
    const isAlsoType = symbol.flags & ts.SymbolFlags.Interface;
    if (members.length > 0 && !isAlsoType) return { members };
    return {
      ...(isAlsoType && contentOf(source, { ...page, kind: 'type' }, reader)),
      definition: `const ${name}: ${printType(type, reader.onName)}`,
    };
  }
  const members = membersWithOwners(checker, symbol, name);
  const constructors = [symbol.members?.get('__constructor') ?? []].flat().flatMap(overloadsOf);
  const overloads =
    kind === 'class'
      ? constructors.filter((node) => commentOf(node).text).map((node) => [`new ${name}`, node])
      : overloadsOf(symbol).map((node) => [name, node]);
  return {
    ...reader.callable(overloads),
    methods: methodPages(source, page, members),
    properties: members
      .filter(({ member }) => !hasOwnPage(member))
      .map(({ member, owner }) => reader.property(member, `${owner}.`))
      .map((property) => ({ ...property, name: property.name.replace('.[', '[') })),
  };
}

/** The name of each symbol that an entry exports. A name of its own wins over `default`. */
function exportsOf(program, entry) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry.source));
  const names = new Map();
  for (const each of checker.getExportsOfModule(module)) {
    const symbol = declarations.withoutAlias(checker, each);
    if (each.name !== 'default' || !names.has(symbol)) names.set(symbol, each.name);
  }
  return [...names];
}

function pagesOf(source, entry, exported) {
  const pages = exported.map(([symbol, exportedAs]) => {
    const isDefault = exportedAs === 'default';
    const name = isDefault ? symbol.name : exportedAs;
    const kind = kindOf(symbol);
    // Types have a folder of their own, as `Token` and `token` would be one file on macOS.
    const path = `${entry.path}${kind === 'type' ? 'types/' : ''}${name}`;
    const reader = new PageReader(source);
    const { namedTypes } = reader;
    const page = { name, kind, path, entry, symbol, isDefault, namedTypes, nodes: [] };
    const file = symbol.declarations[0].getSourceFile().fileName;
    page.group = kind === 'function' && file.includes('/src/diagnostics/') ? 'diagnostic' : kind;
    if (kind !== 'function') page.comment = commentOfSymbol(symbol);
    return Object.assign(page, contentOf(source, page, reader));
  });
  return pages.sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** Finds the page of each type that a page names, or else explains the type in place. */
function linkTypes(source, page, all) {
  const reader = new PageReader(source);
  reader.namedTypes = page.namedTypes;
  page.related = [];
  // The set grows meanwhile, by the types that the definitions name.
  for (const symbol of reader.namedTypes) {
    if (symbol === page.symbol) continue;
    const homes = all.filter((each) => each.symbol === symbol);
    const target = homes.find(({ entry }) => entry === page.entry) ?? homes[0];
    const { text } = commentOfSymbol(symbol);
    const definition = target ? undefined : reader.definition(symbol);
    if (target ?? definition ?? text) {
      page.related.push({
        name: target?.name ?? symbol.name,
        path: target?.path,
        text,
        definition,
      });
    }
  }
}

/** The members of `UnifiedDI` are methods of a container, or functions that take one. */
function linkMembers(source, page, all) {
  const reader = new PageReader(source);
  const links = page.members.map((member) => ({
    member,
    target:
      all.find(({ nodes }) => nodes.includes(member.declarations?.[0])) ??
      all.find(({ entry, name }) => entry === page.entry && name === member.name),
  }));
  page.methods = links.flatMap(({ target }) => target ?? []);
  for (const method of page.methods) method.alsoOn = page;
  page.properties = links
    .filter(({ target }) => !target)
    .map(({ member }) => reader.property(member));
}

/** Each public entry with the `pages` of its exports, and `pages`, which has methods' pages too. */
export async function readApi() {
  const entries = await publicEntries();
  const program = programOf(entries);
  const exported = entries.map((entry) => exportsOf(program, entry));
  const source = { checker: program.getTypeChecker(), names: exported.flat() };
  for (const [index, entry] of entries.entries()) {
    entry.pages = pagesOf(source, entry, exported[index]);
  }
  const pages = entries
    .flatMap((entry) => entry.pages)
    .flatMap((page) => [page, ...(page.methods ?? [])]);
  for (const page of pages) {
    linkTypes(source, page, pages);
    if (page.members) linkMembers(source, page, pages);
  }
  return { entries, pages };
}
