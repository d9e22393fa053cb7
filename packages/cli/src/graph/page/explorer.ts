import { layOut } from '../layout.js';
import type { PageData } from '../page-data.js';
import { button, html } from './dom.js';
import { Drawing } from './drawing.js';
import { legend } from './legend.js';
import { detailsPanel, listPanel } from './panels.js';
import { neighbourhood, Services, type Service } from './services.js';
import { Viewport } from './viewport.js';

/** The page: holds what is searched for and selected, and keeps the picture and the panel in step. */
export class Explorer {
  readonly #services: Services;
  readonly #whole: Drawing;
  readonly #viewport = new Viewport();
  readonly #panel = html('div', { class: 'panel' });
  readonly #search = html('input', {
    type: 'search',
    placeholder: 'Search services',
    'aria-label': 'Search services',
    spellcheck: 'false',
  });
  #drawing: Drawing;
  #selected: Service | undefined;

  constructor(
    private readonly data: PageData,
    root: HTMLElement,
  ) {
    this.#services = new Services(data.graph);
    this.#drawing = this.#whole = new Drawing(data.layout, this.#services, this.#pick);
    root.append(
      html('aside', {}, this.#header(), this.#panel),
      html('main', {}, this.#viewport.element, legend(this.#services), this.#zoomButtons()),
    );
    this.#viewport.show(this.#whole);
    this.#listen();
    this.#render();
  }

  /** Whether only the selected service and its neighbours are drawn. */
  get #focused(): boolean {
    return this.#drawing !== this.#whole;
  }

  readonly #pick = (service: Service): void => this.#select(service, this.#focused);

  #select(service: Service | undefined, focus = false): void {
    this.#selected = service;
    const drawing = service && focus ? this.#drawNeighbours(service) : this.#whole;
    if (drawing !== this.#drawing) this.#viewport.show((this.#drawing = drawing));
    const box = service && drawing.boxOf(service);
    if (box) this.#viewport.reveal(box);
    this.#render();
  }

  #drawNeighbours(service: Service): Drawing {
    const nodes = [...neighbourhood(service)].map(({ node }) => node);
    const edges = this.data.graph.edges.filter(({ from, to }) =>
      [from, to].includes(service.node.id),
    );
    return new Drawing(layOut(nodes, edges), this.#services, this.#pick);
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
      this.#panel.replaceChildren(listPanel(found, query ? [] : this.#services.faults, this.#pick));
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
      const onService = (target as Element).closest('.service');
      if (!onService && !this.#focused) this.#select(undefined);
    });
    document.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') {
        this.#search.value = '';
        this.#select(undefined);
      } else if (event.key === '/' && event.target !== this.#search) {
        event.preventDefault();
        this.#search.select();
      }
    });
  }

  #header(): HTMLElement {
    const { nodes, edges, issues } = this.data.graph;
    const counts = [
      plural(nodes.length, 'service'),
      plural(edges.length, 'edge'),
      plural(issues.length, 'fault'),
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
    ];
  }

  #zoomButtons(): HTMLElement {
    return html(
      'div',
      { class: 'zoom' },
      button({ 'aria-label': 'Zoom out' }, () => this.#viewport.zoomBy(2 / 3), '\u2212'),
      button({ 'aria-label': 'Zoom in' }, () => this.#viewport.zoomBy(3 / 2), '+'),
      button({}, () => this.#viewport.fit(), 'Fit'),
    );
  }
}

function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
