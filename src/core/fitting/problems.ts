import type { NoDetails } from "../refusal";

export interface FittingProblems {
  bothDecreasing: { signedMid: number };
  unknownScheme: { text: string };
  negativeSum: { sumMax: number };
  blankNotPositive: { size: number };
  fittedNotPositive: { size: number };
  negativeReserve: { shortfall: number };
  errorsExceedTolerance: { errors: number; closingTol: number };
  workErrorCount: { count: number };
  sumMinAlone: { sumMin: number };
  valuesInLine: { found: number; wanted: number };
  tooFewUnits: NoDetails;
}
