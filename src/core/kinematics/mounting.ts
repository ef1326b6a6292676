import { cos, needed, pressureAngle, tan, type Stage } from "./stage";

export type Member = "wheel" | "worm" | "screw";

/** Appendix 2, formula (2): a runout from the primary runouts that cause it, µm. Reconstructed, unconfirmed. */
export function combinedRunout(parts: readonly number[]): number {
  return Math.hypot(...parts);
}

export function memberOf({ type }: Stage, index: 1 | 2): Member {
  return index === 1 && (type === "worm" || type === "screw") ? type : "wheel";
}

export function wormProfileAngle(stage: Stage): number {
  return stage.alpha_t || pressureAngle(stage);
}

/** Whether a member's mounting error comes from its runouts. A mounting error of 0 is a blank, so runouts outrank it. */
export function isFromRunouts(stage: Stage, index: 1 | 2): boolean {
  return !stage[`E${index}`] && Boolean(stage[`er${index}`] || stage[`ea${index}`]);
}

/** A member's total reduced mounting error, µm: as given, or by appendix 2, whose formula (1) is reconstructed. */
export function mountingError(stage: Stage, index: 1 | 2): number {
  if (!isFromRunouts(stage, index)) return stage[`E${index}`] ?? 0;
  const radial = stage[`er${index}`] ?? 0;
  const axial = stage[`ea${index}`] ?? 0;
  const beta = stage.beta ?? 0;
  switch (memberOf(stage, index)) {
    case "wheel":
      return Math.hypot((radial * tan(pressureAngle(stage))) / cos(beta), axial * tan(beta));
    case "worm":
      return 1.2 * Math.hypot(axial, radial && radial * tan(wormProfileAngle(stage)) * tan(needed(stage, "gamma")));
    case "screw":
      return Math.hypot(axial, radial && radial * tan(needed(stage, "psi")));
  }
}
