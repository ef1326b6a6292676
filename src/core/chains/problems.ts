import type { Size } from "../lengths";
import type { NoDetails } from "../refusal";

export interface ChainProblems {
  tooManyLinks: { limit: number };
  linkColumnMissing: { field: "nominal" | "upper" | "lower" | "ratio" };
  linkColumnsNeedHeader: { columns: number };
  linkRatioMissing: NoDetails;
  linkSizesDisagree: { first: Size; second: Size };
  linkTolerancesMissing: NoDetails;
}
