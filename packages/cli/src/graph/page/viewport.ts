import { select, type Selection } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { svg } from './dom.js';
import { arrowheads, type Drawing } from './drawing.js';
import { READABLE, scaleToFit, type Box, type Size } from './layout/geometry.js';

const MARGIN = { x: 28, y: 60 };
/** Below this scale names cannot be read, so boxes become plain blocks of colour. */
const DISTANT = 0.3;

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
      // Only distant labels use it, and a change restyles every element.
      const scale = Math.min(transform.k, DISTANT).toFixed(2);
      this.element.style.setProperty('--scale', scale);
      this.element.classList.add('moving');
    });
    this.#zoom.on('end', () => this.element.classList.remove('moving'));
    this.#selection.call(this.#zoom);
  }

  show(drawing: Drawing): void {
    this.#scene.replaceChildren(drawing.element);
    this.#size = drawing.picture;
    this.fit();
  }

  /** The size of what can be shown at full scale, clear of the buttons and the legend. */
  get room(): Size {
    // A frame that is still hidden has no size.
    const [width, height] = [this.element.clientWidth || 1000, this.element.clientHeight || 700];
    return {
      width: Math.max(width - 2 * MARGIN.x, width / 2),
      height: Math.max(height - 2 * MARGIN.y, height / 2),
    };
  }

  fit(): void {
    const { width, height } = this.#size;
    this.#centre(width / 2, height / 2, Math.min(1.2, scaleToFit(this.#size, this.room)));
  }

  /** Moves to `box` and as much around it as leaves it readable, unless everything is readable. */
  frame(box: Box): void {
    if (zoomTransform(this.element).k >= READABLE) return;
    const { room } = this;
    const scale = Math.min(0.8, scaleToFit(box, room));
    // Near an edge of the picture, a centred box would leave part of the view empty.
    const within = (at: number, length: 'width' | 'height'): number => {
      const half = Math.min(room[length] / scale, this.#size[length]) / 2;
      return Math.min(Math.max(at, half), this.#size[length] - half);
    };
    this.#centre(within(box.x, 'width'), within(box.y, 'height'), scale);
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(this.#selection, factor);
  }

  /** Moves to `box`, unless it is already in view and can be read. */
  reveal({ x, y, width, height }: Box): void {
    const view = zoomTransform(this.element);
    const [left, top] = view.invert([0, 0]);
    const [right, bottom] = view.invert([this.element.clientWidth, this.element.clientHeight]);
    const inView =
      x - width / 2 > left && x + width / 2 < right && y - height > top && y + height < bottom;
    if (view.k < READABLE) this.#centre(x, y, 1);
    else if (!inView) this.#centre(x, y, view.k);
  }

  #centre(x: number, y: number, scale: number): void {
    const { clientWidth, clientHeight } = this.element;
    const view = zoomIdentity.translate(clientWidth / 2, clientHeight / 2).scale(scale);
    this.#zoom.transform(this.#selection, view.translate(-x, -y));
  }
}
