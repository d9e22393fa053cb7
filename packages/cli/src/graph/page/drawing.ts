import { drawFolded, drawFrame, drawService } from './boxes.js';
import { svg } from './dom.js';
import type { Box } from './layout/geometry.js';
import { route } from './layout/route.js';
import type { Link, Picture } from './picture.js';
import { isGroup, type Service, type Unit } from './services.js';

/** With more links than this running behind boxes, they are drawn faintly. */
const CROWD = 60;

/** The boxes and arrows of one picture. */
export class Drawing {
  readonly element: SVGGElement;
  readonly #boxes = new Map<Unit, SVGGElement>();
  readonly #links = new Map<Link, SVGPathElement>();
  #selected: Service | undefined;
  #isLit: ((unit: Unit) => boolean) | undefined;

  constructor(
    readonly picture: Picture,
    onPick: (unit: Unit) => void,
  ) {
    const [frameLayer, plainLayer, faultLayer, boxLayer] = [svg('g'), svg('g'), svg('g'), svg('g')];
    // From the top down, since from a distance a heading grows over the frame above.
    for (const [group, box] of [...picture.frames].sort(([, a], [, b]) => a.y - b.y)) {
      const onFold = picture.isFoldable ? () => onPick(group) : undefined;
      frameLayer.append(drawFrame(group, box, onFold));
    }
    for (const [unit, box] of picture.boxes) {
      const element = isGroup(unit) ? drawFolded(unit, box) : drawService(unit, box);
      element.addEventListener('click', () => onPick(unit));
      if (isGroup(unit)) {
        element.addEventListener('pointerenter', () => this.#pickOutLinks(unit));
        element.addEventListener('pointerleave', () => this.#pickOutLinks(undefined));
      }
      this.#boxes.set(unit, boxLayer.appendChild(element));
    }
    for (const link of picture.links) {
      const { from, to, lanes, lazy, isFaulty } = link;
      const element = svg('path', {
        class: 'link',
        d: route(this.boxOf(from)!, this.boxOf(to)!, lanes),
      });
      element.classList.toggle('lazy', lazy);
      element.classList.toggle('direct', !lanes && from !== to);
      element.classList.toggle('fault', isFaulty);
      element.classList.toggle('aside', picture.frames.size > 0 && isGroup(from) && isGroup(to));
      this.#links.set(link, (isFaulty ? faultLayer : plainLayer).appendChild(element));
    }
    this.element = svg('g', {}, frameLayer, plainLayer, faultLayer, boxLayer);
    this.element.classList.toggle(
      'crowded',
      picture.links.filter((it) => !it.lanes).length > CROWD,
    );
  }

  /** Where a service or a group is, unless it is folded away. */
  boxOf(unit: Unit): Box | undefined {
    return (
      this.picture.boxes.get(unit) ?? (isGroup(unit) ? this.picture.frames.get(unit) : undefined)
    );
  }

  /** Fades all but `lit`, if given, and the groups that hide them. Picks out the links of `selected`. */
  highlight(lit: ReadonlySet<Service> | undefined, selected: Service | undefined): void {
    this.#selected = selected;
    this.#isLit =
      lit && ((unit) => (isGroup(unit) ? unit.members : [unit]).some((it) => lit.has(it)));
    for (const [unit, element] of this.#boxes) {
      element.classList.toggle('faded', this.#isLit?.(unit) === false);
      element.classList.toggle('selected', unit === selected);
    }
    this.#pickOutLinks(undefined);
  }

  #pickOutLinks(hovered: Unit | undefined): void {
    const chosen = this.#selected ?? hovered;
    for (const [{ from, to }, element] of this.#links) {
      const active = from === chosen || to === chosen;
      element.classList.toggle('active', active);
      element.classList.toggle('faded', !active && (this.#isLit ?? hovered) !== undefined);
    }
  }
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
