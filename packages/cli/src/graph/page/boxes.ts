// The three kinds of box, and how much room each needs: a service, a folded group, and the frame of an
// unfolded one.
import { svg } from './dom.js';
import { labelOf, printable } from './labels.js';
import { FRAME, type Box, type Size } from './layout/geometry.js';
import { describeKind, isFaulty, isGroup, plural } from './services.js';
import type { Group, Service, Unit } from './services.js';

const PADDING = 12;
const SERVICE_HEIGHT = 44;
const GROUP_HEIGHT = 50;
const SIGN_WIDTH = 16;
/** The second line's font, as a share of the first's. */
const SMALL = 10.5 / 13;
const MAX_CLASS_COLUMNS = 28;
const MAX_GROUP_COLUMNS = 22;

export function sizeOf(unit: Unit): Size {
  const [first, second] = isGroup(unit)
    ? [groupLabel(unit).width + SIGN_WIDTH, countOf(unit)]
    : [unit.label.width, classLabel(unit) + describeKind(unit)];
  return {
    width: Math.ceil(Math.max(first, labelOf(second, Infinity).width * SMALL, 72)) + 2 * PADDING,
    height: isGroup(unit) ? GROUP_HEIGHT : SERVICE_HEIGHT,
  };
}

export function drawService(service: Service, box: Box): SVGGElement {
  const { name, class: className } = service.node;
  const { width, height } = box;
  return svg(
    'g',
    {
      class: isFaulty(service) ? 'service fault' : 'service',
      'data-kind': service.kind,
      ...placed(box),
    },
    svg('title', {}, printable(className === undefined ? name : `${name}: ${className}`)),
    // A list looks like a pile of boxes.
    service.kind === 'list' && svg('path', { class: 'sheets', d: sheet(box, 1) + sheet(box, 2) }),
    svg('rect', { width, height, rx: 8 }),
    svg('text', { class: 'name', x: PADDING, y: 19 }, service.label.text),
    svg(
      'text',
      { class: 'kind', x: PADDING, y: 34 },
      svg('tspan', { class: 'class' }, classLabel(service)),
      describeKind(service),
    ),
  );
}

export function drawFolded(group: Group, box: Box): SVGGElement {
  const { width, height } = box;
  return svg(
    'g',
    { class: isFaulty(group) ? 'group fault' : 'group', ...placed(box) },
    svg('title', {}, `${printable(group.name)}: click to unfold this ${group.kind}`),
    svg('rect', { class: 'body', width, height, rx: 8 }),
    svg('text', { class: 'name', x: PADDING, y: 19 }, groupLabel(group).text),
    svg('text', { class: 'sign', x: width - 9, y: 19 }, '+'),
    svg('text', { class: 'kind', x: PADDING, y: 34 }, countOf(group)),
    ...shares(group, width - 2 * PADDING),
  );
}

export function drawFrame(group: Group, box: Box, onFold: (() => void) | undefined): SVGGElement {
  const { width, height } = box;
  const heading = svg(
    'g',
    { class: 'heading' },
    svg(
      'title',
      {},
      `${printable(group.name)}${onFold ? `: click to fold this ${group.kind}` : ''}`,
    ),
    svg('rect', { class: 'bar', width, height: FRAME.top - 4, rx: 12 }),
    svg('text', { class: 'name', x: FRAME.side, y: 21 }, groupLabel(group).text),
    onFold && svg('text', { class: 'sign', x: width - 12, y: 21 }, '\u2212'),
  );
  if (onFold) heading.addEventListener('click', onFold);
  return svg(
    'g',
    { class: onFold ? 'frame foldable' : 'frame', ...placed(box) },
    svg('rect', { class: 'body', width, height, rx: 12 }),
    heading,
  );
}

function placed({ x, y, width, height }: Box): { transform: string } {
  return { transform: `translate(${x - width / 2},${y - height / 2})` };
}

function classLabel({ node }: Service): string {
  return node.class === undefined ? '' : `${labelOf(node.class, MAX_CLASS_COLUMNS).text} `;
}

/** A long path loses its first folders, which it shares with others. */
function groupLabel({ name, kind }: Group): ReturnType<typeof labelOf> {
  let text = name;
  while (kind === 'folder' && text.length > MAX_GROUP_COLUMNS && /\/./.test(text.slice(2))) {
    text = `…${text.slice(text.indexOf('/', 2))}`;
  }
  return labelOf(text, MAX_GROUP_COLUMNS);
}

function countOf({ members }: Group): string {
  return plural(members.length, 'service');
}

/** The lower edge of a box that lies `depth` below this one. */
function sheet({ width, height }: Box, depth: number): string {
  const inset = 2 + 4 * depth;
  return `M${inset},${height + 3 * depth - 3}q0,3 4,3H${width - inset - 4}q4,0 4,-3`;
}

/** A bar that shows how many of the group's services have each lifetime. */
function shares({ members }: Group, length: number): SVGRectElement[] {
  const counts = new Map<string, number>();
  for (const { kind } of members) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  let end = PADDING;
  return [...counts].sort().map(([kind, count]) => {
    const width = (length * count) / members.length;
    end += width;
    return svg('rect', {
      class: 'share',
      'data-kind': kind,
      x: end - width,
      y: 40,
      width,
      height: 3,
    });
  });
}
