import { BOX_HEIGHT, type Box, type Lane } from '../layout.js';

/** Room for the arrowhead, which is drawn past the end of the line. */
const ARROW = 7;

/** The SVG path of a link: level across each column, and curved between them. */
export function route(from: Box, to: Box, lanes: Lane[] = []): string {
  if (from === to) return loop(from);
  // A link that closes a cycle runs leftwards, and lower, to keep clear of the one it answers.
  const way = to.x > from.x ? 1 : -1;
  const drop = way > 0 ? 0 : BOX_HEIGHT / 4;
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
