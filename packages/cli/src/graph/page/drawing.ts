import { labelOf, printable } from '../labels.js';
import { BOX_HEIGHT, BOX_PADDING, type Box, type Layout } from '../layout.js';
import { svg } from './dom.js';
import { route } from './route.js';
import { describeKind, isFaulty, isFaultyLink, type Service, type Services } from './services.js';

/** The boxes and arrows of one layout. */
export class Drawing {
  readonly element: SVGGElement;
  readonly #boxes = new Map<Service, { box: Box; element: SVGGElement }>();
  readonly #links: { from: Service; to: Service; element: SVGPathElement }[];

  constructor(
    readonly layout: Layout,
    services: Services,
    onPick: (service: Service) => void,
  ) {
    const boxLayer = svg('g');
    for (const box of layout.boxes) {
      const service = services.get(box.id);
      const element = boxLayer.appendChild(drawBox(service, box));
      element.addEventListener('click', () => onPick(service));
      this.#boxes.set(service, { box, element });
    }

    const [plainLayer, faultLayer] = [svg('g'), svg('g')];
    this.#links = layout.links.map((link) => {
      const [from, to] = [services.get(link.from), services.get(link.to)];
      const fault = isFaultyLink(from, to);
      const d = route(this.boxOf(from)!, this.boxOf(to)!, link.lanes);
      const element = svg('path', { class: 'link', d });
      element.classList.toggle('lazy', link.lazy);
      element.classList.toggle('direct', !link.lanes && from !== to);
      element.classList.toggle('fault', fault);
      (fault ? faultLayer : plainLayer).append(element);
      return { from, to, element };
    });
    this.element = svg('g', {}, plainLayer, faultLayer, boxLayer);
  }

  boxOf(service: Service): Box | undefined {
    return this.#boxes.get(service)?.box;
  }

  /** Fades all but `lit`, if given, and picks out the links of `selected`. */
  highlight(lit: ReadonlySet<Service> | undefined, selected: Service | undefined): void {
    for (const [service, { element }] of this.#boxes) {
      element.classList.toggle('faded', lit?.has(service) === false);
      element.classList.toggle('selected', service === selected);
    }
    for (const { from, to, element } of this.#links) {
      const active = from === selected || to === selected;
      element.classList.toggle('active', active);
      element.classList.toggle('faded', !!lit && !active);
    }
  }
}

function drawBox(service: Service, { x, y, width }: Box): SVGGElement {
  const { name } = service.node;
  return svg(
    'g',
    {
      class: isFaulty(service) ? 'service fault' : 'service',
      'data-kind': service.kind,
      transform: `translate(${x - width / 2},${y - BOX_HEIGHT / 2})`,
    },
    svg('title', {}, printable(name)),
    svg('rect', { width, height: BOX_HEIGHT, rx: 8 }),
    svg('text', { class: 'name', x: BOX_PADDING, y: 19 }, labelOf(name).text),
    svg('text', { class: 'kind', x: BOX_PADDING, y: 34 }, describeKind(service)),
  );
}

/** The arrowheads that the style sheet refers to. */
export function arrowheads(): SVGDefsElement {
  const marker = (name: string): SVGMarkerElement =>
    svg(
      'marker',
      {
        id: `arrow-${name}`,
        markerUnits: 'userSpaceOnUse',
        markerWidth: 8,
        markerHeight: 8,
        refX: 1,
        refY: 4,
        orient: 'auto',
      },
      svg('path', { d: 'M0,0L8,4L0,8z' }),
    );
  return svg('defs', {}, ...['plain', 'active', 'fault'].map(marker));
}
