// Writes what read.js has found as Markdown. Parameters are lists, as a table is too wide for a phone.

const GROUPS = {
  class: 'Classes',
  object: 'Objects',
  function: 'Functions',
  diagnostic: 'Diagnostics',
  type: 'Types',
};

const code = (text) => `\`\`\`ts\n${text}\n\`\`\``;
const link = ({ name, path }) => `[\`${name}\`](${path}.md)`;
const blocks = (...parts) => parts.flat(Infinity).filter(Boolean).join('\n\n');
const section = (heading, ...parts) => blocks(parts) && blocks(heading, parts);

/** A doc comment as Markdown. Outside code, Vue would take `<T>` for an element. */
function prose(text = '') {
  return text.replace(/(```[^]*?```|`[^`]*`)|<|\{\{/g, (found, inCode) => {
    return inCode ?? (found === '<' ? '&lt;' : '{&#8203;{');
  });
}

const oneLine = (text) => prose(text).replace(/\s+/g, ' ').trim();
const firstSentence = (text = '') => /^(?:`[^`]*`|[^])*?(?:\.(?=\s)|$)/.exec(text)[0];

function commentsOf({ comment, signatures = [] }) {
  return [comment ?? [], signatures.map((signature) => signature.comment)].flat();
}

/** Of several overloads, the one with the example is the usual one. */
function mainComment(page) {
  const comments = commentsOf(page);
  return comments.find(({ tags }) => tags('example').length > 0) ?? comments[0];
}

function summaryTable(pages) {
  if (pages.length === 0) return '';
  const rows = pages.map((page) => {
    const summary = oneLine(firstSentence(mainComment(page).text));
    return `| ${link(page)} | ${summary.replaceAll('|', '\\|')} |`;
  });
  const table = ['| Name | Summary |', '| --- | --- |', ...rows].join('\n');
  return blocks('<div class="api-summary">', table, '</div>');
}

function propertyItem({ name, type, text }, indent = '') {
  const description = text ? `<br>${oneLine(text)}` : '';
  return `${indent}- **\`${name}\`** \`${type.replace(/\s+/g, ' ')}\`${description}`;
}

function parameterList(parameters = []) {
  return parameters
    .filter(({ text, fields }) => text ?? fields.length > 0)
    .flatMap(({ name, text, fields }) => [
      `- **\`${name}\`**${text ? `<br>${oneLine(text)}` : ''}`,
      ...fields.map((field) => propertyItem(field, '  ')),
    ])
    .join('\n');
}

function signatureBlocks(signatures = []) {
  return signatures.map(({ code: text, comment }, index) => {
    const isRepeated = signatures[index + 1]?.comment.text === comment.text;
    return [code(text), !isRepeated && prose(comment.text)];
  });
}

function tagged(page, tag) {
  return commentsOf(page).flatMap((comment) => comment.tags(tag).map(prose));
}

function relatedItem({ name, path, text, definition }) {
  const label = path ? link({ name, path }) : `\`${(definition ?? name).replace(/\s+/g, ' ')}\``;
  return `- ${label}${text ? `<br>${oneLine(firstSentence(text))}` : ''}`;
}

/** Says where a name comes from. */
function origin({ name, kind, entry, parent, isDefault, alsoOn, parameters }) {
  const imported = isDefault ? name : `${kind === 'type' ? 'type ' : ''}{ ${name} }`;
  const source = parent
    ? `A method of ${link(parent)}.`
    : `\`import ${imported} from '${entry.specifier}'\``;
  if (!alsoOn) return source;
  const difference = parameters[0]?.name === 'container' ? ', without `container`' : '';
  return `${source}${parent ? ' ' : '<br>'}${link(alsoOn)} has it too${difference}.`;
}

function namePage(page) {
  const typeParameters = [...(page.comment?.named('typeParam') ?? [])];
  const throws = tagged(page, 'throws').map((text) => text.replace(/^\{(\w+)\}/, '`$1`'));
  return blocks(
    `# ${page.name}`,
    origin(page),
    page.definition && code(page.definition),
    prose(page.comment?.text),
    signatureBlocks(page.signatures),
    section('## Example', tagged(page, 'example')),
    section(
      '## Type parameters',
      parameterList(typeParameters.map(([name, text]) => ({ name, text, fields: [] }))),
    ),
    section('## Parameters', parameterList(page.parameters)),
    section('## Returns', tagged(page, 'returns')),
    section('## Throws', throws),
    section(
      '## Methods',
      summaryTable(page.methods ?? []),
      (page.inlineMethods ?? []).map((method) => [
        `### \`${method.name}\``,
        signatureBlocks(method.signatures),
        parameterList(method.parameters),
        tagged(method, 'example'),
      ]),
    ),
    section(
      '## Properties',
      page.properties?.map((each) => propertyItem(each)).join('\n'),
      page.properties?.map(({ examples }) => examples.map(prose)),
    ),
    section('## Related types', page.related.map(relatedItem).join('\n')),
  );
}

const inGroup = (pages, group) => pages.filter((page) => page.group === group);

function entryPage({ specifier, packageName, description, pages }) {
  return blocks(
    `# ${specifier}`,
    specifier === packageName ? prose(description) : `An entry of the package \`${packageName}\`.`,
    Object.entries(GROUPS).map(([group, heading]) =>
      section(`## ${heading}`, summaryTable(inGroup(pages, group))),
    ),
  );
}

const mainNames = (pages) =>
  ['class', 'object', 'function'].flatMap((group) => inGroup(pages, group));

function indexPage(entries) {
  return blocks(
    '# API reference',
    'Each function, class, method and type has a page, which is made from its doc comment. ' +
      "The signatures leave out the helper types that only guide the compiler's inference, " +
      'so your editor may show longer ones.',
    entries.map((entry) => [
      `## [${entry.specifier}](${entry.path}index.md)`,
      entry.specifier === entry.packageName && prose(entry.description),
      [...mainNames(entry.pages), ...inGroup(entry.pages, 'diagnostic')].map(link).join(' · '),
    ]),
  );
}

/** The reference, as a map from a file's path on the site to its Markdown. */
export function referencePages({ entries, pages }) {
  const files = [
    ['/api/index.md', indexPage(entries)],
    ...entries.map((entry) => [`${entry.path}index.md`, entryPage(entry)]),
    ...pages.map((page) => [`${page.path}.md`, namePage(page)]),
  ];
  const frontMatter = '---\npageClass: api\nprev: false\nnext: false\n---';
  return new Map(files.map(([path, text]) => [path, `${blocks(frontMatter, text)}\n`]));
}

/** Types are left out, since they are reached from the names that use them. */
export function referenceSidebar({ entries }) {
  const item = (page) => {
    const items = page.methods?.filter(({ parent }) => parent === page).map(item);
    items?.sort((a, b) => a.text.localeCompare(b.text, 'en'));
    return { text: page.name, link: page.path, ...(items?.length && { items, collapsed: true }) };
  };
  return entries.map(({ specifier, path, pages }) => {
    const items = mainNames(pages).map(item);
    const diagnostics = inGroup(pages, 'diagnostic').map(item);
    if (diagnostics.length > 0)
      items.push({ text: GROUPS.diagnostic, collapsed: true, items: diagnostics });
    return { text: specifier, link: path, collapsed: true, items };
  });
}
