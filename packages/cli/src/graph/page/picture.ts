// What is drawn and where, for each of the page's three views.
import { isDashed } from '../../source-graph.js';
import { sizeOf } from './boxes.js';
import { FRAME, READABLE, scaleToFit } from './layout/geometry.js';
import type { Arc, Box, Lane, Layout, Size } from './layout/geometry.js';
import { packedLayout } from './layout/packed.js';
import { routedLayout } from './layout/routed.js';
import { isFaultyLink, neighbourhood } from './services.js';
import type { Group, Service, Services, Unit } from './services.js';

/** All the edges from one box to another, drawn as one. */
export interface Link extends Arc<Unit> {
  /** Whether every one of them is lazy, or leads to one name of a family. */
  readonly lazy: boolean;
  readonly isFaulty: boolean;
  /** Absent if it runs directly, behind any boxes. */
  readonly lanes?: Lane[];
}

export interface Picture extends Size {
  readonly boxes: ReadonlyMap<Unit, Box>;
  /** Around the members of each unfolded group. */
  readonly frames: ReadonlyMap<Group, Box>;
  readonly links: readonly Link[];
  readonly isFoldable?: boolean;
}

/** Every service, in a frame for its group if it has one. */
export function wholePicture({ all, groups }: Services, room: Size): Picture {
  const links = linksOf(all, (service) => service);
  if (groups.length === 0) return pictureOf(arrange(all, links, room), links);

  const clusters = groups.map(({ members }) => members);
  const sizes = sizesOf(all);
  for (const group of groups) {
    // One member as wide as the heading makes the frame wide enough for it.
    const first = group.members[0]!;
    const { width, height } = sizeOf(first);
    sizes.set(first, { width: Math.max(width, sizeOf(group).width - 2 * FRAME.side), height });
  }
  const layout = routedLayout(sizes, links, clusters);
  if (!layout || scaleToFit(layout, room) < READABLE) {
    return nestedPicture(all, groups, new Set(groups), room);
  }
  const frames = groups.map(
    (it) => [it, around(it.members.map((m) => layout.boxes.get(m)!))] as const,
  );
  return { ...pictureOf(layout, links), frames: new Map(frames) };
}

/** A box for each group, except that those in `unfolded` show their members. */
export function foldablePicture(
  { all, groups }: Services,
  unfolded: ReadonlySet<Group>,
  room: Size,
): Picture {
  if (unfolded.size > 0) return { ...nestedPicture(all, groups, unfolded, room), isFoldable: true };
  const links = linksOf(all, ({ group }) => group);
  return pictureOf(arrange(groups, links, room), links);
}

/** One service, what it needs, and what needs it. */
export function neighboursPicture(service: Service, room: Size): Picture {
  const services = [...neighbourhood(service)];
  const links = linksOf(services, (it) => it, true).filter(({ from, to }) =>
    [from, to].includes(service),
  );
  return pictureOf(arrange(services, links, room), links);
}

/** Lays out each unfolded group by itself, and then packs the frames and the folded groups. */
function nestedPicture(
  all: readonly Service[],
  groups: readonly Group[],
  unfolded: ReadonlySet<Group>,
  room: Size,
): Picture {
  const links = linksOf(all, (it) => (it.group && !unfolded.has(it.group) ? it.group : it));
  const insides = new Map<Unit, Layout<Unit>>();
  const sizes = sizesOf(groups);
  for (const group of unfolded) {
    const members = new Set<Unit>(group.members);
    const within = links.filter(({ from, to }) => members.has(from) && members.has(to));
    const inside = arrange(group.members, within, room);
    insides.set(group, inside);
    sizes.set(group, {
      width: Math.max(inside.width + 2 * FRAME.side, sizeOf(group).width),
      height: inside.height + FRAME.top + FRAME.bottom,
    });
  }
  const outside = packedLayout(
    sizes,
    linksOf(all, ({ group }) => group),
    room,
  );

  const boxes = new Map<Unit, Box>();
  const frames = new Map<Group, Box>();
  const lanes = new Map<Arc<Unit>, Lane[]>();
  for (const group of groups) {
    const [box, inside] = [outside.boxes.get(group)!, insides.get(group)];
    (inside ? frames : boxes).set(group, box);
    if (!inside) continue;
    const [left, top] = [box.x - inside.width / 2, box.y - box.height / 2 + FRAME.top];
    for (const [unit, it] of inside.boxes)
      boxes.set(unit, { ...it, x: left + it.x, y: top + it.y });
    for (const [arc, along] of inside.lanes) {
      lanes.set(
        arc,
        along.map(([x, y, width]) => [left + x, top + y, width]),
      );
    }
  }
  return { ...pictureOf({ ...outside, boxes, lanes }, links), frames };
}

/** Routes the links if the result can be read in `room`, and else packs the boxes. */
function arrange(units: readonly Unit[], links: readonly Link[], room: Size): Layout<Unit> {
  const sizes = sizesOf(units);
  const routed = routedLayout(sizes, links);
  if (routed && scaleToFit(routed, room) >= READABLE) return routed;
  return packedLayout(sizes, links, room);
}

/** The links of `services`, between the boxes that show them. A folded group hides its own. */
function linksOf(
  services: readonly Service[],
  boxOf: (service: Service) => Unit | undefined,
  withHidden = false,
): Link[] {
  const links = new Map<Unit, Map<Unit, Link>>();
  for (const service of services) {
    for (const { edge, other } of service.dependencies) {
      if (other.hidesArrows && !withHidden) continue;
      const [from, to] = [boxOf(service), boxOf(other)];
      if (!from || !to || (from === to && from !== service)) continue;
      const targets = links.get(from) ?? new Map<Unit, Link>();
      const { lazy = true, isFaulty = false } = targets.get(to) ?? {};
      const link = {
        from,
        to,
        lazy: lazy && isDashed(edge),
        isFaulty: isFaulty || isFaultyLink(service, other),
      };
      links.set(from, targets.set(to, link));
    }
  }
  return [...links.values()].flatMap((targets) => [...targets.values()]);
}

function pictureOf({ width, height, boxes, lanes }: Layout<Unit>, links: readonly Link[]): Picture {
  const routed = links.map((link) => ({ ...link, lanes: lanes.get(link) }));
  return { width, height, boxes, frames: new Map(), links: routed };
}

function sizesOf(units: readonly Unit[]): Map<Unit, Size> {
  return new Map(units.map((unit) => [unit, sizeOf(unit)]));
}

function around(boxes: readonly Box[]): Box {
  const left = Math.min(...boxes.map(({ x, width }) => x - width / 2)) - FRAME.side;
  const right = Math.max(...boxes.map(({ x, width }) => x + width / 2)) + FRAME.side;
  const top = Math.min(...boxes.map(({ y, height }) => y - height / 2)) - FRAME.top;
  const bottom = Math.max(...boxes.map(({ y, height }) => y + height / 2)) + FRAME.bottom;
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
  };
}
