// What the side panel shows: lists of services and faults, or the details of one service.
import { printable } from './labels.js';
import { button, html, type Child } from './dom.js';
import { describeKind, isFaulty, isGroup, plural } from './services.js';
import type { Fault, Group, Relation, Service, Unit } from './services.js';

type Pick = (unit: Unit) => void;

export function listPanel(
  found: Service[],
  groups: Group[],
  faults: Fault[],
  pick: Pick,
): HTMLElement {
  const groupRows = groups.map((group) =>
    row(group, plural(group.members.length, 'service'), pick),
  );
  return html(
    'div',
    {},
    faultSection(faults, pick),
    groups.length > 0 && section('Groups', groupRows),
    section(
      'Services',
      found.map((service) => row(service, describeKind(service), pick)),
    ),
  );
}

export function detailsPanel(service: Service, actions: HTMLElement[], pick: Pick): HTMLElement {
  const { name, source, class: className, module } = service.node;
  const position = source && `${printable(source.file)}:${source.line}:${source.column}`;
  const rows = (relations: Relation[]): HTMLElement[] =>
    relations.map((relation) => row(relation.other, describeRelation(relation), pick));
  return html(
    'div',
    {},
    html(
      'div',
      { class: 'details', 'data-kind': service.kind },
      html('div', { class: 'actions' }, ...actions),
      html('h2', {}, printable(name)),
      html('span', { class: 'badge' }, describeKind(service)),
      className && html('p', { class: 'fact' }, 'Class ', html('code', {}, printable(className))),
      module && html('p', { class: 'fact' }, 'Module ', html('code', {}, printable(module))),
      position && html('code', { class: 'source', title: 'Source position' }, position),
    ),
    faultSection([...service.faults], pick),
    section('Dependencies', rows(service.dependencies)),
    section('Dependents', rows(service.dependents)),
  );
}

function section(title: string, items: HTMLElement[]): HTMLElement {
  return html(
    'section',
    { 'aria-label': title },
    html('h3', {}, title, html('span', {}, String(items.length))),
    items.length > 0 ? html('ul', {}, ...items) : html('p', { class: 'none' }, 'None'),
  );
}

function row(unit: Unit, note: string, pick: Pick): HTMLElement {
  const name = printable(isGroup(unit) ? unit.name : unit.node.name);
  return html(
    'li',
    {},
    button(
      { class: isFaulty(unit) ? 'row fault' : 'row', 'data-kind': unit.kind, title: name },
      () => pick(unit),
      html('span', { class: 'name' }, name),
      html('span', { class: 'note' }, note),
    ),
  );
}

function describeRelation({ edge: { member, lazy, optional, family } }: Relation): string {
  const notes = [
    member && `.${printable(member)}`,
    lazy && 'lazy',
    optional && 'optional',
    family && 'by name',
  ];
  return notes.filter(Boolean).join(' \u00b7 ');
}

function faultSection(faults: Fault[], pick: Pick): Child {
  const cards = faults.map((fault) => faultCard(fault, pick));
  return cards.length > 0 && section('Faults', cards);
}

function faultCard({ issue, steps }: Fault, pick: Pick): HTMLElement {
  const path = steps.flatMap((service, i) => [
    i > 0 && ' \u2192 ',
    service
      ? button({}, () => pick(service), printable(service.node.name))
      : printable(issue.path[i] ?? ''),
  ]);
  return html(
    'li',
    { class: 'card' },
    html('strong', {}, issue.code),
    html('div', { class: 'path' }, ...path),
    html('p', {}, issue.detail),
  );
}
