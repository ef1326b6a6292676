import type { KinematicProblems } from "../../core/kinematics/problems";
import type { Wording } from "../phrase";

export const kinematicProblems: Wording<KinematicProblems> = {};
