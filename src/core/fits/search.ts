import { denoise, middle, tolerance, type Limits } from "../lengths";
import { refuse, unlessRefused } from "../refusal";
import { LETTERS, type Part } from "./classes";
import { extremeClearance, matingOf, type Fit } from "./fit";
import { standardSize } from "./grades";
import { liesWithin } from "./selective";

const FINEST = 5;
const COARSEST = 12;

export interface FoundFit {
  readonly fit: Fit;
  readonly clearance: Limits;
}

/** Every fit on a basic hole H or a basic shaft h whose hole is of the shaft's grade or one coarser. */
export function* candidateFits(basis: Part): Generator<Fit> {
  for (let shaftGrade = FINEST; shaftGrade <= COARSEST; shaftGrade++) {
    for (let holeGrade = shaftGrade; holeGrade <= Math.min(shaftGrade + 1, COARSEST); holeGrade++) {
      for (const letter of LETTERS) {
        yield {
          hole: { part: "hole", letter: basis === "hole" ? "h" : letter, grade: holeGrade },
          shaft: { part: "shaft", letter: basis === "shaft" ? "h" : letter, grade: shaftGrade },
        };
      }
    }
  }
}

/** The standard fits that stay within a required clearance: the widest, and so cheapest, first, then the best centred. */
export function findFits(size: number, required: Limits, basis: Part): FoundFit[] {
  standardSize(size);
  const found = [...candidateFits(basis)].flatMap((fit) => {
    const clearance = unlessRefused(() => extremeClearance(matingOf(size, fit)));
    return clearance && liesWithin(clearance, required) ? [{ fit, clearance }] : [];
  });
  if (found.length === 0) refuse("noStandardFit", { size, ...required });
  const offCentre = ({ clearance }: FoundFit): number => Math.abs(middle(clearance) - middle(required));
  return found.sort(
    (a, b) => denoise(tolerance(b.clearance) - tolerance(a.clearance)) || denoise(offCentre(a) - offCentre(b)),
  );
}
