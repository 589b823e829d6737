import type { Workflow, WorkflowNode } from './workflows.js';

export const BOX = { width: 136, height: 48 } as const;
const [COLUMN, ROW, MARGIN] = [BOX.width + 84, BOX.height + 40, 12];

export interface PlacedNode extends WorkflowNode {
  readonly x: number;
  readonly y: number;
}

export interface Arrow {
  readonly kind: string;
  readonly path: string;
  /** Where its label ends. */
  readonly x: number;
  readonly y: number;
}

export interface Diagram {
  readonly nodes: readonly PlacedNode[];
  readonly arrows: readonly Arrow[];
  readonly width: number;
  readonly height: number;
}

/** Left to right. A node's column is its longest path from the start, loops aside. */
export function layOut({ start, nodes }: Pick<Workflow, 'start' | 'nodes'>): Diagram {
  const byName = new Map(nodes.map((node) => [node.name, node]));
  const order: WorkflowNode[] = [];
  const visit = (name: string): void => {
    const node = byName.get(name);
    if (!node || !byName.delete(name)) return;
    for (const { target } of [...node.exits].reverse()) visit(target);
    order.unshift(node);
  };
  visit(start);

  const [columns, filled] = [new Map<string, number>(), [] as number[]];
  const placed = order.map((node): PlacedNode => {
    const column = columns.get(node.name) ?? 0;
    const row = filled[column] ?? 0;
    filled[column] = row + 1;
    for (const { target } of node.exits)
      columns.set(target, Math.max(columns.get(target) ?? 0, column + 1));
    return { ...node, x: MARGIN + column * COLUMN, y: MARGIN + row * ROW };
  });
  const arrows = placed.flatMap((from) =>
    from.exits.flatMap(({ kind, target }) =>
      placed.filter(({ name }) => name === target).map((to) => arrow(kind, from, to)),
    ),
  );
  return {
    nodes: placed,
    arrows,
    width: filled.length * COLUMN - 60,
    height: Math.max(...filled) * ROW + 4,
  };
}

/** One that skips a column or goes back runs below its row, where no box is. */
function arrow(kind: string, from: PlacedNode, to: PlacedNode): Arrow {
  const [y, gutter] = [to.y + BOX.height / 2, to.x - 72];
  if (to.x - from.x === COLUMN)
    return {
      kind,
      x: to.x - 10,
      y: y - 6,
      path: `M${from.x + BOX.width} ${from.y + BOX.height / 2}H${gutter}V${y}H${to.x}`,
    };
  const [below, exit] = [from.y + BOX.height + 20, from.x + BOX.width / 2];
  const entry = to.x + BOX.width / 2 + (to.x > from.x ? -24 : 24);
  const end = to.y > from.y ? to.y : to.y + BOX.height;
  const approach =
    to.y === from.y ? `H${entry}` : `H${to.x - 8}V${end + (to.y > from.y ? -14 : 14)}H${entry}`;
  return {
    kind,
    x: exit - 6,
    y: below - 4,
    path: `M${exit} ${from.y + BOX.height}V${below}${approach}V${end}`,
  };
}
