import type { ReactNode } from "react";
import type { Scheme } from "../../core/fitting/scheme";
import { fittingText as text } from "../../locales/pane/fitting";
import { Figure } from "../figures/figure";
import { INK } from "../figures/ink";
import { Label } from "../figures/labels";
import { Arrow, Line } from "../figures/shapes";

const [LEFT, JOINT, RIGHT] = [48, 168, 248];
const [UPPER, LOWER] = [18, 44];

/** Each link's start, end and level. Increasing links run to the right along the top. */
const LOOPS: Record<Scheme, Record<"sum" | "compensator" | "closing", readonly [number, number, number]>> = {
  1: {
    sum: [LEFT, RIGHT, UPPER],
    compensator: [RIGHT, LEFT + RIGHT - JOINT, LOWER],
    closing: [LEFT, LEFT + RIGHT - JOINT, LOWER],
  },
  2: {
    compensator: [LEFT, RIGHT, UPPER],
    sum: [RIGHT, LEFT + RIGHT - JOINT, LOWER],
    closing: [LEFT, LEFT + RIGHT - JOINT, LOWER],
  },
  3: { sum: [LEFT, JOINT, UPPER], compensator: [JOINT, RIGHT, UPPER], closing: [LEFT, RIGHT, LOWER] },
};

const LOOKS = { sum: ["AΣ", INK.blue], compensator: ["K", INK.orange], closing: ["AΔ", INK.green] } as const;

/** The chain reduced to three links. It is not to scale. */
export function LoopFigure({ scheme }: { scheme: Scheme }): ReactNode {
  return (
    <Figure caption={text.loopCaption(scheme)} height={54}>
      {[LEFT, RIGHT].map((x) => (
        <Line key={x} from={[x, UPPER - 7]} to={[x, LOWER + 7]} />
      ))}
      {(["sum", "compensator", "closing"] as const).map((link) => {
        const [from, to, y] = LOOPS[scheme][link];
        const [symbol, colour] = LOOKS[link];
        return (
          <g key={link}>
            <Line from={[to, y - 7]} to={[to, y + 7]} />
            <Arrow from={[from, y]} to={[to, y]} colour={colour} both={link === "closing"} />
            <Label x={(from + to) / 2} y={y - 5} text={symbol} colour={colour} bold />
          </g>
        );
      })}
    </Figure>
  );
}
