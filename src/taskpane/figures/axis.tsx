import type { ScaleLinear } from "d3-scale";
import type { ReactNode } from "react";
import { useSay } from "../context";
import { INK } from "./ink";
import { Label, textWidth } from "./labels";
import { Line } from "./shapes";

/** A horizontal axis with as many round ticks as have room. Its labels take 16 units under `y`. */
export function Axis({ scale, y }: { scale: ScaleLinear<number, number>; y: number }): ReactNode {
  const say = useSay();
  const [left = 0, right = 0] = scale.range();
  const fits = (ticks: number[]): boolean =>
    ticks.every(
      (tick, index) => index === 0 || Math.abs(scale(tick) - scale(ticks[index - 1] ?? 0)) > textWidth(say(tick)) + 14,
    );
  const ticks = [6, 4, 3, 2].map((count) => scale.ticks(count)).find(fits) ?? [];
  return (
    <>
      <Line from={[left, y]} to={[right, y]} />
      {ticks.map((tick) => (
        <g key={tick}>
          <Line from={[scale(tick), y]} to={[scale(tick), y + 3]} />
          <Label x={scale(tick)} y={y + 14} text={tick} colour={INK.muted} />
        </g>
      ))}
    </>
  );
}
