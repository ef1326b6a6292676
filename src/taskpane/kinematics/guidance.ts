// What stands in and under a stage's fields: the default, and where to find the value.
import { phaseFactor, probableFactor } from "../../core/kinematics/factors";
import { isFromRunouts, mountingError } from "../../core/kinematics/mounting";
import {
  diameterFromModule,
  PARAMETERS,
  pressureAngle,
  type Parameter,
  type Stage,
  type StageType,
} from "../../core/kinematics/stage";
import type { ChainRisk } from "../../core/kinematics/tables";
import { unlessRefused } from "../../core/refusal";
import { kinematicsText as text } from "../../locales/pane/kinematics";
import { fixed, type Wordable } from "../../locales/phrase";
import { factorSource } from "../../sheets/kinematics/steps";

export interface Guidance {
  readonly placeholder?: Wordable;
  readonly hint?: Wordable;
}

/** The standards that hold the tolerances: for a module of 1 mm and more, and for a finer one. */
const STANDARDS: Record<Exclude<StageType, "screw">, readonly [string, string]> = {
  cylindrical: ["1643-81", "9178-81"],
  bevel: ["1758-81", "9368-81"],
  worm: ["3675-81", "9774-81"],
  rack: ["10242-81", "13506-81"],
};

function standardOf({ type, m }: Stage, parameter: Parameter): Wordable {
  if (type === "screw") return parameter === "dt" ? text.drawing : text.standard(["9562"]);
  const [ordinary, fine] = STANDARDS[type === "rack" && parameter.endsWith("1") ? "cylindrical" : type];
  return text.standard(m ? [m < 1 ? fine : ordinary] : [ordinary, fine]);
}

function guidance(
  stage: Stage,
  parameter: Parameter,
  risk: ChainRisk | undefined,
  angle: number | undefined,
): Guidance {
  switch (parameter) {
    case "grade":
      return { hint: text.gradeHint };
    case "m":
      return { hint: text.moduleHint };
    case "d":
      return { hint: text.diameterHint, placeholder: unlessRefused(() => fixed(diameterFromModule(stage), 0, 3)) };
    case "alpha":
    case "alpha_t":
      return { placeholder: pressureAngle(stage) };
    case "psi":
      return { hint: text.flankHint };
    case "delta1":
    case "delta2": {
      if (!stage.z1 || !stage.z2) return {};
      const driving = (Math.atan2(stage.z1, stage.z2) * 180) / Math.PI;
      return { hint: text.coneHint(parameter === "delta1" ? driving : 90 - driving) };
    }
    case "E1":
    case "E2": {
      const index = parameter === "E1" ? 1 : 2;
      return isFromRunouts(stage, index)
        ? { hint: text.fromRunouts(mountingError(stage, index)) }
        : { hint: text.mountingHint, placeholder: 0 };
    }
    case "K":
    case "Ks":
    case "Kp": {
      if (!risk) return {};
      const value = parameter === "Kp" ? probableFactor(stage, risk) : phaseFactor(stage, parameter, angle);
      return { placeholder: fixed(value, 2), hint: factorSource(stage, parameter, risk, angle) };
    }
    default: {
      const { group } = PARAMETERS[parameter];
      if (group === "error" || group === "lostMotion") return { hint: standardOf(stage, parameter) };
      return parameter === "beta" || PARAMETERS[parameter].quantity === "um" ? { placeholder: 0 } : {};
    }
  }
}

/** Nothing, while what it depends on is still missing. */
export function guidanceFor(...given: Parameters<typeof guidance>): Guidance {
  return unlessRefused(() => guidance(...given)) ?? {};
}
