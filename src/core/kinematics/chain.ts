import { middle, tolerance, type Limits } from "../lengths";
import { at, sum } from "../lists";
import { refuse, within } from "../refusal";
import { partialTurnFactor } from "./factors";
import { greatestError, leastError } from "./kinematic-error";
import { greatestLostMotion, leastLostMotion } from "./lost-motion";
import { arcminutesPerMicrometre, isLinear, parametersOf, speedRatio, type Stage } from "./stage";
import { T1, T2, type ChainRisk } from "./tables";

/** A stage in its place in a chain. */
export interface ChainStage {
  readonly stage: Stage;
  /** ξ of formula (1), which carries the stage's angular error to the output. */
  readonly xi: number;
  /** How far the driven wheel turns, in degrees, where the travel is known. */
  readonly angle: number | undefined;
}

/** From input to output. */
export type KinematicChain = readonly ChainStage[];

/** The two results of the method. */
export type Measure = "error" | "lostMotion";

const MEASURES = {
  error: { least: leastError, greatest: greatestError, scale: partialTurnFactor, t: T1 },
  lostMotion: { least: leastLostMotion, greatest: greatestLostMotion, scale: () => 1, t: T2 },
};

/** Maps stages, naming the stage in any refusal. */
export function eachStage<From, To>(stages: readonly From[], work: (stage: From, index: number) => To): To[] {
  return stages.map((stage, index) => within({ stage: index + 1 }, () => work(stage, index)));
}

/** The speed ratio of the stages from index `from` up to, but without, `to`. */
function ratioOf(stages: readonly Stage[], from: number, to: number): number {
  const ratios = eachStage(stages, (stage, index) => (index >= from && index < to ? speedRatio(stage) : 1));
  return ratios.reduce((product, ratio) => product * ratio, 1);
}

export function kinematicChain(stages: readonly Stage[], inputTurns?: number): KinematicChain {
  eachStage(stages.slice(0, -1), (stage) => {
    if (isLinear(stage)) within({ field: "type" }, () => refuse("linearStageNotLast", {}));
  });
  return stages.map((stage, index) => ({
    stage,
    xi: ratioOf(stages, index + 1, stages.length),
    angle: inputTurns === undefined ? undefined : 360 * inputTurns * ratioOf(stages, 0, index + 1),
  }));
}

/** Output speed over input speed. A result divided by it is referred to the input. */
export function chainRatio(chain: KinematicChain): number {
  const { stage, xi } = at(chain, 0);
  return within({ stage: 1 }, () => speedRatio(stage)) * xi;
}

/** Whether any stage has a tolerance that serves this measure alone. */
export function hasDataFor(stages: readonly Stage[], measure: Measure): boolean {
  return stages.some((stage) =>
    parametersOf(stage.type, [measure]).some((key) => stage[key] && key !== "delta1" && key !== "delta2"),
  );
}

function inArcminutes({ stage, angle }: ChainStage, measure: Measure, bound: "least" | "greatest"): number {
  const { [bound]: micrometres, scale } = MEASURES[measure];
  return micrometres(stage, angle) * scale(stage, angle) * arcminutesPerMicrometre(stage);
}

/** A stage's least and greatest value at its own output, in arcminutes, after any partial turn. */
export function spreadOf(place: ChainStage, measure: Measure): Limits {
  return { max: inArcminutes(place, measure, "greatest"), min: inArcminutes(place, measure, "least") };
}

/** The terms of formula (31) or (32), in arcminutes at the output. */
export function contributions(chain: KinematicChain, measure: Measure): number[] {
  return eachStage(chain, (place) => place.xi * inArcminutes(place, measure, "greatest"));
}

/** Formula (30), in arcminutes. */
export function chainMiddle(chain: KinematicChain, measure: Measure): number {
  return sum(eachStage(chain, (place) => place.xi * middle(spreadOf(place, measure))));
}

export function riskCoefficientOf(measure: Measure, risk: ChainRisk): number {
  return MEASURES[measure].t[risk];
}

/** Arcminutes at the output: by max-min, (31) and (32), or at a risk, (33) and (35), which may exceed max-min. */
export function chainTotal(chain: KinematicChain, measure: Measure, risk?: ChainRisk): number {
  if (risk === undefined) return sum(contributions(chain, measure));
  const ranges = eachStage(chain, (place) => place.xi * tolerance(spreadOf(place, measure)));
  return chainMiddle(chain, measure) + riskCoefficientOf(measure, risk) * Math.hypot(...ranges);
}

/** An angle at the output as travel of the final rack or nut, µm; undefined where the output rotates. */
export function asTravel(chain: KinematicChain, arcminutes: number): number | undefined {
  const { stage } = at(chain, chain.length - 1);
  return isLinear(stage) ? arcminutes / arcminutesPerMicrometre(stage) : undefined;
}
