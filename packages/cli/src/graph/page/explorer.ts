import { describeUnchecked } from '../../source-graph.js';
import type { PageData } from '../page-data.js';
import { button, html } from './dom.js';
import { Drawing } from './drawing.js';
import { legend } from './legend.js';
import { detailsPanel, listPanel } from './panels.js';
import { foldablePicture, neighboursPicture, wholePicture } from './picture.js';
import { isGroup, neighbourhood, plural, Services } from './services.js';
import type { Group, Service, Unit } from './services.js';
import { Viewport } from './viewport.js';

/** The page: holds what is unfolded, searched for and selected, and keeps picture and panel in step. */
export class Explorer {
  readonly #services: Services;
  readonly #viewport = new Viewport();
  readonly #panel = html('div', { class: 'panel' });
  readonly #search = html('input', {
    type: 'search',
    placeholder: 'Search services',
    'aria-label': 'Search services',
    spellcheck: 'false',
  });
  /** The groups that can be folded. A small graph has none. */
  readonly #foldable: Group[];
  #unfolded: ReadonlySet<Group> = new Set();
  #whole: Drawing;
  #drawing: Drawing;
  #selected: Service | undefined;

  constructor(
    private readonly data: PageData,
    root: HTMLElement,
  ) {
    this.#services = new Services(data);
    this.#foldable = data.isLarge ? this.#services.groups : [];
    root.append(
      html('aside', {}, this.#header(), this.#panel),
      html('main', {}, this.#viewport.element, legend(this.#services), this.#viewButtons()),
    );
    this.#drawing = this.#whole = this.#drawWhole();
    this.#viewport.show(this.#whole);
    this.#listen();
    this.#render();
  }

  /** Whether only the selected service and its neighbours are drawn. */
  get #focused(): boolean {
    return this.#drawing !== this.#whole;
  }

  readonly #pick = (unit: Unit): void => {
    if (isGroup(unit)) this.#toggle(unit);
    else this.#select(unit, this.#focused);
  };

  #select(service: Service | undefined, focus = false): void {
    this.#selected = service;
    const group = service?.group;
    if (group && !focus && !this.#whole.boxOf(service)) this.#unfold([...this.#unfolded, group]);
    const drawing = service && focus ? this.#drawNeighbours(service) : this.#whole;
    if (drawing !== this.#drawing) this.#viewport.show((this.#drawing = drawing));
    const box = service && drawing.boxOf(service);
    if (box) this.#viewport.reveal(box);
    this.#render();
  }

  #toggle(group: Group): void {
    const others = [...this.#unfolded].filter((other) => other !== group);
    this.#showUnfolded(this.#unfolded.has(group) ? others : [...others, group]);
    const box = this.#whole.boxOf(group);
    if (box) this.#viewport.frame(box);
  }

  #toggleArrows(service: Service): void {
    service.hidesArrows = !service.hidesArrows;
    this.#showUnfolded([...this.#unfolded]);
  }

  #showUnfolded(groups: readonly Group[]): void {
    this.#unfold(groups);
    const selected = this.#selected;
    this.#select(selected && this.#whole.boxOf(selected) ? selected : undefined);
  }

  #unfold(groups: readonly Group[]): void {
    this.#unfolded = new Set(groups);
    this.#whole = this.#drawWhole();
  }

  #drawWhole(): Drawing {
    const { room } = this.#viewport;
    const picture =
      this.#foldable.length > 0
        ? foldablePicture(this.#services, this.#unfolded, room)
        : wholePicture(this.#services, room);
    return new Drawing(picture, this.#pick);
  }

  #drawNeighbours(service: Service): Drawing {
    return new Drawing(neighboursPicture(service, this.#viewport.room), this.#pick);
  }

  #render(): void {
    const selected = this.#selected;
    const hadFocus = this.#panel.contains(document.activeElement);
    if (selected) {
      this.#drawing.highlight(neighbourhood(selected), selected);
      this.#panel.replaceChildren(detailsPanel(selected, this.#actions(selected), this.#pick));
    } else {
      const query = this.#query();
      const found = this.#services.search(query);
      this.#drawing.highlight(query ? new Set(found) : undefined, undefined);
      const [groups, faults] = query ? [[], []] : [this.#foldable, this.#services.faults];
      this.#panel.replaceChildren(listPanel(found, groups, faults, this.#pick));
    }
    this.#panel.scrollTop = 0;
    // The button that was pressed is gone, and a keyboard user would lose their place.
    if (hadFocus) this.#panel.querySelector('button')?.focus();
  }

  #query(): string {
    return this.#search.value.trim();
  }

  #listen(): void {
    this.#search.addEventListener('input', () => this.#select(undefined));
    this.#search.addEventListener('keydown', ({ key }) => {
      if (key === 'Enter') this.#select(this.#services.search(this.#query())[0]);
    });
    this.#viewport.element.addEventListener('click', ({ target }) => {
      const onBox = (target as Element).closest('.service, .group, .heading');
      if (!onBox && !this.#focused) this.#select(undefined);
    });
    document.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') {
        this.#search.value = '';
        if (this.#unfolded.size > 0) this.#unfold([]);
        this.#select(undefined);
      } else if (event.key === '/' && event.target !== this.#search) {
        event.preventDefault();
        this.#search.select();
      }
    });
  }

  #header(): HTMLElement {
    const { nodes, edges, issues, unchecked } = this.data.graph;
    const counts = [
      plural(nodes.length, 'service'),
      plural(edges.length, 'edge'),
      plural(issues.length, 'fault'),
      ...(unchecked ? [describeUnchecked(unchecked)] : []),
    ];
    return html(
      'header',
      {},
      html('h1', {}, this.data.title),
      html('p', {}, counts.join(' \u00b7 ')),
      this.#search,
    );
  }

  #actions(service: Service): HTMLElement[] {
    const focused = this.#focused;
    return [
      button({}, () => this.#select(undefined), '\u2190 Back'),
      button(
        { 'aria-pressed': String(focused) },
        () => this.#select(service, !focused),
        'Neighbours only',
      ),
      button(
        {
          'aria-pressed': String(!!service.hidesArrows),
          title: 'Leave out the arrows that lead to this service',
        },
        () => this.#toggleArrows(service),
        'Hide arrows',
      ),
    ];
  }

  #viewButtons(): HTMLElement {
    const canFold = this.#foldable.length > 0;
    return html(
      'div',
      { class: 'zoom' },
      canFold && button({}, () => this.#showUnfolded(this.#foldable), 'Unfold all'),
      canFold && button({}, () => this.#showUnfolded([]), 'Fold all'),
      button({ 'aria-label': 'Zoom out' }, () => this.#viewport.zoomBy(2 / 3), '\u2212'),
      button({ 'aria-label': 'Zoom in' }, () => this.#viewport.zoomBy(3 / 2), '+'),
      button({}, () => this.#viewport.fit(), 'Fit'),
    );
  }
}
