import { sum } from "../lists";
import { refuse, within } from "../refusal";
import { cos, needed, pressureAngle, sin, stated, tan, type Stage } from "./stage";

function squares(...values: number[]): number {
  return sum(values.map((value) => value ** 2));
}

/** Formulas (15) and (16), µm. */
export function leastLostMotion(stage: Stage): number {
  if (stage.type === "screw") return stated(stage, "b_upper") * tan(needed(stage, "psi"));
  return stated(stage, "jn_min") / (cos(pressureAngle(stage)) * cos(stage.beta ?? 0));
}

/** Formulas (17) and (20). A rack has no bearings of its own. */
function ofCylindrical(stage: Stage): number {
  const shift = stated(stage, "EHs1") + stated(stage, "EHs2");
  const teeth = squares(needed(stage, "TH1"), needed(stage, "TH2"));
  const bearings = squares(stage.Gr1 ?? 0, stage.type === "rack" ? 0 : (stage.Gr2 ?? 0));
  return 0.7 * shift + Math.sqrt(0.5 * teeth + 2 * needed(stage, "fa") ** 2 + bearings);
}

/** The sum in braces in formula (18), µm². */
export function bevelDisplacements(stage: Stage): number {
  const ofWheel = (index: 1 | 2): number => {
    const cone = needed(stage, `delta${index}`);
    const axial = squares(needed(stage, `fAM${index}`), stage[`Ga${index}`] ?? 0);
    return axial * sin(cone) ** 2 + ((stage[`Gr${index}`] ?? 0) * cos(cone)) ** 2;
  };
  return ofWheel(1) + ofWheel(2) + needed(stage, "E_sigma") ** 2;
}

/** Formula (18). */
function ofBevel(stage: Stage): number {
  const thinning = stated(stage, "Ess1") + stated(stage, "Ess2");
  const teeth = squares(needed(stage, "Ts1"), needed(stage, "Ts2"));
  return 0.94 * thinning + Math.sqrt(0.46 * bevelDisplacements(stage) + 0.9 * teeth);
}

/** Formula (19). */
function ofWorm(stage: Stage): number {
  const thinning = stated(stage, "Ess");
  const axial = squares(needed(stage, "Ts"), stage.Ga1 ?? 0);
  const centres = squares(needed(stage, "fa"), needed(stage, "fac"));
  return 0.94 * thinning + Math.sqrt(0.9 * axial + 2 * centres + squares(stage.Gr1 ?? 0, stage.Gr2 ?? 0));
}

/** Formula (21). */
function ofScrew(stage: Stage): number {
  const [upper, lower] = [stated(stage, "b_upper"), needed(stage, "b_lower")];
  if (lower < upper) within({ field: "b_lower" }, () => refuse("threadDeviationsSwapped", { upper, lower }));
  const slope = tan(needed(stage, "psi"));
  const nut = needed(stage, "b_nut");
  return upper * slope + Math.hypot((lower - upper) * slope, nut * slope, stage.Ga1 ?? 0, stage.Ga2 ?? 0);
}

const GREATEST = { cylindrical: ofCylindrical, bevel: ofBevel, worm: ofWorm, rack: ofCylindrical, screw: ofScrew };

/** Formulas (17) to (21), µm. Which bearing clearance stands in which term is reconstructed, unconfirmed. */
export function greatestLostMotion(stage: Stage): number {
  const greatest = GREATEST[stage.type](stage);
  const least = stage.jn_min ? leastLostMotion(stage) : 0;
  if (least > greatest) within({ field: "jn_min" }, () => refuse("backlashAboveGreatest", { least, greatest }));
  return greatest;
}
