import type { Box, Lane } from './geometry.js';

/** Room for the arrowhead, which is drawn past the end of the line. */
const ARROW = 7;

/** The SVG path of a link: level across each column, and curved between them. */
export function route(from: Box, to: Box, lanes: Lane[] = []): string {
  if (from === to) return loop(from);
  if (Math.abs(from.x - to.x) < (from.width + to.width) / 2) return alongside(from, to);
  // A link that closes a cycle runs leftwards, and lower, to keep clear of the one it answers.
  const way = to.x > from.x ? 1 : -1;
  const drop = way > 0 ? 0 : 11;
  const arrival: Lane = [to.x - way * (to.width / 2 + ARROW), to.y + drop, 0];

  let [lastX, lastY] = [from.x + (way * from.width) / 2, from.y + drop];
  let path = `M${lastX},${lastY}`;
  for (const [x, y, width] of [...lanes, arrival]) {
    const entry = x - (way * width) / 2;
    const middle = (lastX + entry) / 2;
    path += `C${middle},${lastY} ${middle},${y} ${entry},${y}`;
    if (width) path += `h${way * width}`;
    [lastX, lastY] = [entry + way * width, y];
  }
  return path;
}

function loop({ x, y, width }: Box): string {
  return `M${x + width / 2},${y - 14}c36,-6 36,28 ${ARROW},28`;
}

/** Between two boxes of one column, a link bows out to their right. */
function alongside(from: Box, to: Box): string {
  const [start, end] = [from.x + from.width / 2, to.x + to.width / 2 + ARROW];
  const bow = Math.max(start, end) + Math.min(16 + Math.abs(from.y - to.y) / 12, 40);
  return `M${start},${from.y}C${bow},${from.y} ${bow},${to.y} ${end},${to.y}`;
}
