import type { ReactNode } from "react";
import { chainRatio } from "../../core/kinematics/chain";
import { speedRatio, type Stage, type StageType } from "../../core/kinematics/stage";
import { unlessRefused } from "../../core/refusal";
import { kinematicsText as text } from "../../locales/pane/kinematics";
import { both, joined, type Wordable } from "../../locales/phrase";
import { UNITS } from "../../locales/units";
import { Figure } from "../figures/figure";
import { INK } from "../figures/ink";
import { Label } from "../figures/labels";
import { Area, Arrow, Box } from "../figures/shapes";
import { stageName } from "./draft";
import type { Model } from "./model";

const AXIS = 36;
const TEXT_LEFT = 82;
const TOP = 16;
const ARROW = 14;
/** A stage's picture is this high, and is drawn about (0, 0). */
const PICTURE = 44;
const PITCH = ARROW + PICTURE;

/** The driving member is blue and the driven one orange. */
function Wheel({ y, radius, colour }: { y: number; radius: number; colour: "blue" | "orange" }): ReactNode {
  return (
    <>
      <circle cy={y} r={radius} fill={INK[`${colour}Fill`]} stroke={INK[colour]} />
      <circle cy={y} r={1.2} fill={INK[colour]} />
    </>
  );
}

function Spur({ z1 = 1, z2 = 1 }: Stage): ReactNode {
  const driving = 21 * Math.min(0.75, Math.max(0.25, z1 / (z1 + z2)));
  return (
    <>
      <Wheel y={driving - 21} radius={driving} colour="blue" />
      <Wheel y={driving} radius={21 - driving} colour="orange" />
    </>
  );
}

const PICTURES: Record<StageType, (stage: Stage) => ReactNode> = {
  cylindrical: Spur,
  bevel: () => (
    <>
      <Area
        points={[
          [-15, -19],
          [15, -19],
          [8, -9],
          [-8, -9],
        ]}
        colour="blue"
      />
      <Area
        points={[
          [15, -19],
          [15, 21],
          [8, 11],
          [8, -9],
        ]}
        colour="orange"
      />
    </>
  ),
  worm: () => (
    <>
      <Box from={[-18, -20]} to={[18, -10]} colour="blue" hatched />
      <Wheel y={5} radius={15} colour="orange" />
    </>
  ),
  rack: () => (
    <>
      <Wheel y={-5} radius={15} colour="blue" />
      <Box from={[-30, 10]} to={[30, 19]} colour="orange" hatched />
    </>
  ),
  screw: () => (
    <>
      <Box from={[-30, -6]} to={[30, 6]} colour="blue" hatched />
      <Box from={[-9, -14]} to={[9, 14]} colour="orange" />
    </>
  ),
};

function rounded(ratio: number): number {
  return Number(ratio.toPrecision(4));
}

/** "1 : 2.8" for a reduction and "2 : 1" for a step up, as output speed to input speed. */
function asProportion(ratio: number): Wordable {
  return ratio < 1 ? both`1 : ${rounded(1 / ratio)}` : both`${rounded(ratio)} : 1`;
}

function facts(stage: Stage, xi: number | undefined): Wordable[] {
  const ratio = stage.type === "screw" || stage.type === "rack" ? undefined : unlessRefused(() => speedRatio(stage));
  return [
    ...(ratio ? [asProportion(ratio)] : []),
    ...(stage.Ph ? [both`Ph = ${stage.Ph} ${UNITS.mm}`] : []),
    ...(xi ? [both`ξ = ${rounded(xi)}`] : []),
  ];
}

export function TrainFigure({ model: { stages, chain } }: { model: Model }): ReactNode {
  if (stages.length === 0) return null;
  const bottom = TOP + stages.length * PITCH + ARROW;
  const ratio = chain && unlessRefused(() => chainRatio(chain));
  return (
    <Figure caption={text.diagram} height={bottom + 16}>
      <Label x={AXIS} y={TOP - 4} text={text.input} />
      {stages.map((stage, index) => {
        const top = TOP + index * PITCH;
        const middle = top + ARROW + PICTURE / 2;
        return (
          <g key={index}>
            <Arrow from={[AXIS, top + 1]} to={[AXIS, top + ARROW - 1]} />
            <g transform={`translate(${AXIS} ${middle})`}>{stage && PICTURES[stage.type](stage)}</g>
            <Label x={TEXT_LEFT} y={middle - 3} anchor="start" text={stageName(stage, index)} bold />
            {stage && (
              <Label
                x={TEXT_LEFT}
                y={middle + 12}
                anchor="start"
                text={joined(facts(stage, chain?.[index]?.xi), "; ")}
              />
            )}
          </g>
        );
      })}
      <Arrow from={[AXIS, bottom - ARROW + 1]} to={[AXIS, bottom - 1]} />
      <Label x={AXIS} y={bottom + 11} text={text.output} />
      {ratio && <Label x={TEXT_LEFT} y={bottom + 11} anchor="start" text={both`i = ${asProportion(ratio)}`} bold />}
    </Figure>
  );
}
