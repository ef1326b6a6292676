import { useId, type ReactNode } from "react";
import { times } from "../../core/lists";
import { INK, type Colour } from "./ink";

export type Point = readonly [x: number, y: number];

export function Line({
  from,
  to,
  colour = INK.muted,
  dashed,
}: {
  from: Point;
  to: Point;
  colour?: string;
  dashed?: boolean;
}): ReactNode {
  return (
    <line
      x1={from[0]}
      y1={from[1]}
      x2={to[0]}
      y2={to[1]}
      stroke={colour}
      strokeWidth={0.8}
      strokeDasharray={dashed ? "3 2" : undefined}
    />
  );
}

/** A line with a head at its end, or at both ends as a dimension. Heads are left off where they would not fit. */
export function Arrow({
  from,
  to,
  colour = INK.text,
  both,
}: {
  from: Point;
  to: Point;
  colour?: string;
  both?: boolean;
}): ReactNode {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const angle = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  const head = Math.min(7, both ? length / 2.2 : length);
  return (
    <g transform={`translate(${from[0]} ${from[1]}) rotate(${angle})`} fill={colour}>
      <line x2={length} stroke={colour} />
      {head > 2 && <path d={`M${length} 0l${-head} -2.3v4.6z${both ? `M0 0l${head} -2.3v4.6z` : ""}`} />}
    </g>
  );
}

/** A filled outline. Hatching tells it apart without its colour, in print or to a colour-blind reader. */
export function Area({
  points,
  colour,
  hatched,
}: {
  points: readonly Point[];
  colour: Colour;
  hatched?: boolean;
}): ReactNode {
  const id = `hatch${useId().replace(/\W/g, "")}`;
  return (
    <>
      {hatched && (
        <pattern id={id} width={5} height={5} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <rect width={5} height={5} fill={INK[`${colour}Fill`]} />
          <rect width={0.8} height={5} fill={INK[colour]} />
        </pattern>
      )}
      <polygon
        points={points.map(([x, y]) => `${x.toFixed(2)},${y.toFixed(2)}`).join(" ")}
        fill={hatched ? `url(#${id})` : INK[`${colour}Fill`]}
        stroke={INK[colour]}
        strokeLinejoin="round"
      />
    </>
  );
}

/** A tolerance field or a bar, between two opposite corners. */
export function Box({ from, to, ...look }: { from: Point; to: Point; colour: Colour; hatched?: boolean }): ReactNode {
  return <Area points={[from, [to[0], from[1]], to, [from[0], to[1]]]} {...look} />;
}

interface CurveProps {
  /** The stretch of the figure to fill, in its own x. */
  readonly from: number;
  readonly to: number;
  /** The y of the curve's foot. */
  readonly base: number;
  /** The curve's height above its foot at an x. */
  heightAt(x: number): number;
  readonly colour: Colour;
  readonly hatched?: boolean;
}

/** The area under a distribution, or under a part of it. */
export function Curve({ from, to, base, heightAt, ...look }: CurveProps): ReactNode {
  if (!(to > from)) return null;
  const count = Math.ceil((to - from) / 2);
  const top = times(count + 1, (index): Point => {
    const x = from + ((to - from) * index) / count;
    return [x, base - heightAt(x)];
  });
  return <Area points={[[from, base], ...top, [to, base]]} {...look} />;
}
