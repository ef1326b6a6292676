import type { Definition } from "./definition";

export const KINEMATICS_FUNCTIONS: readonly Definition[] = [];
