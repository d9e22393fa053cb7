import { select, type Selection } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { BOX_HEIGHT, type Box } from '../layout.js';
import { svg } from './dom.js';
import { arrowheads, type Drawing } from './drawing.js';

const MARGIN = 64;
/** Below this scale names cannot be read, so boxes become plain blocks of colour. */
const DISTANT = 0.3;
const READABLE = 0.7;

/** Shows a drawing, with pan and zoom by mouse, wheel and touch. */
export class Viewport {
  readonly element = svg('svg', { role: 'img', 'aria-label': 'Dependency graph' }, arrowheads());
  readonly #scene = this.element.appendChild(svg('g', { class: 'scene' }));
  readonly #selection: Selection<SVGSVGElement, unknown, null, undefined> = select(this.element);
  readonly #zoom = zoom<SVGSVGElement, unknown>().scaleExtent([0.002, 3]).clickDistance(4);
  #size = { width: 0, height: 0 };

  constructor() {
    this.#zoom.on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      this.#scene.setAttribute('transform', transform.toString());
      this.element.classList.toggle('distant', transform.k < DISTANT);
      this.element.classList.add('moving');
    });
    this.#zoom.on('end', () => this.element.classList.remove('moving'));
    this.#selection.call(this.#zoom);
  }

  show(drawing: Drawing): void {
    this.#scene.replaceChildren(drawing.element);
    this.#size = drawing.layout;
    this.fit();
  }

  fit(): void {
    const { width, height } = this.#size;
    const room = (length: number): number => Math.max(length - 2 * MARGIN, length / 2);
    const { clientWidth, clientHeight } = this.element;
    const scale = Math.min(1.2, room(clientWidth) / width, room(clientHeight) / height);
    // A frame that is still hidden has no size.
    this.#centre(width / 2, height / 2, scale || 1);
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(this.#selection, factor);
  }

  /** Moves to `box`, unless it is already in view and can be read. */
  reveal({ x, y, width }: Box): void {
    const view = zoomTransform(this.element);
    const [left, top] = view.invert([0, 0]);
    const [right, bottom] = view.invert([this.element.clientWidth, this.element.clientHeight]);
    const inView =
      x - width / 2 > left &&
      x + width / 2 < right &&
      y - BOX_HEIGHT > top &&
      y + BOX_HEIGHT < bottom;
    if (view.k < READABLE) this.#centre(x, y, 1);
    else if (!inView) this.#centre(x, y, view.k);
  }

  #centre(x: number, y: number, scale: number): void {
    const { clientWidth, clientHeight } = this.element;
    const view = zoomIdentity.translate(clientWidth / 2, clientHeight / 2).scale(scale);
    this.#zoom.transform(this.#selection, view.translate(-x, -y));
  }
}
