import { FITTING, GAUGE, KMAX, NOFITSHARE, RESERVE, ZMAX } from "../../functions/fitting";
import { sheetText } from "../../locales/sheets/common";
import { fittingFindings as findings } from "../../locales/sheets/fitting";
import { atLeast, atMost, product } from "../arithmetic";
import type { Calculation, Quantity } from "../calculation";
import { call, type Expression } from "../expression";
import { isBlank, when } from "../logic";
import { math } from "../working";
import { CAPTIONS } from "./captions";
import type { Errors } from "./errors";
import { byScheme, type Closing, type Sum } from "./sum";

/** The cells that the results are made from, under the names of our functions' arguments. */
export interface Givens extends Sum, Closing, Errors {
  readonly sumTol: Quantity;
  readonly closingTol: Quantity;
}

export interface Results {
  /** A formula that gives "" while condition (2.11) fails, since no size is then safe to cut to. */
  ifAccurate(formula: Expression): Expression;
  readonly share: Quantity;
  readonly conclusion: Expression;
}

export function addResults(sheet: Calculation, givens: Givens): Results {
  const {
    scheme,
    schemeNow,
    sumMin,
    sumMax,
    sumTol,
    closingMin,
    closingMax,
    closingTol,
    blankError,
    workErrors,
    fittingError,
    passDepth,
  } = givens;
  const item = (key: "kmin" | "sigma" | "t"): Expression => call(FITTING, { ...givens, item: key });

  sheet.heading("resultsHeading", sheetText.results);
  const reserve = sheet.result("reserve", {
    ...CAPTIONS.reserve,
    source: "(2.9)",
    formula: call(RESERVE, givens),
    working: math`${closingTol} − ${blankError}/2 − ${workErrors}/2`,
  });
  const isAccurate = atLeast(reserve, 0);
  const ifAccurate = (formula: Expression): Expression => when(isAccurate, formula, "");
  sheet.note("condition", when(isAccurate, findings.holds, findings.fails), "conclusion");

  const kmax = sheet.result("kmax", {
    ...CAPTIONS.kmax,
    main: true,
    source: byScheme(scheme, { 1: "(2.13)", 2: "(2.16)", 3: "(2.19)" }),
    formula: ifAccurate(call(KMAX, givens)),
    working: {
      1: math`${sumMax} − ${closingMax} + ${blankError}/2`,
      2: math`${sumMax} + ${closingMin} + ${blankError}/2`,
      3: math`${closingMin} − ${sumMin} + ${blankError}/2`,
    }[schemeNow],
  });
  const greatestAllowance = call(ZMAX, givens);
  const isFitted = greatestAllowance.value("en") !== 0;
  const kmin = sheet.result("kmin", {
    ...CAPTIONS.kmin,
    main: true,
    source: byScheme(scheme, { 1: "(2.14)", 2: "(2.17)", 3: "(2.20)" }),
    formula: item("kmin"),
    working: !isFitted
      ? math`${kmax}`
      : {
          1: math`${sumMin} − ${closingMin} − ${workErrors}/2`,
          2: math`${sumMin} + ${closingMax} − ${workErrors}/2`,
          3: math`${closingMax} − ${sumMax} − ${workErrors}/2`,
        }[schemeNow],
  });
  const zmax = sheet.result("zmax", {
    ...CAPTIONS.zmax,
    main: true,
    source: "(2.15)",
    formula: ifAccurate(greatestAllowance),
    working: isFitted ? math`${sumTol} − ${reserve}` : math`max(0; ${sumTol} − ${reserve})`,
  });
  sheet.result("gauge", {
    ...CAPTIONS.gauge,
    main: true,
    source: byScheme(scheme, { 1: "(2.7)", 2: "(2.18)", 3: "(2.21)" }),
    formula: ifAccurate(call(GAUGE, givens)),
    working: schemeNow === 1 ? math`${closingMin} + ${workErrors}/2` : math`${closingMax} − ${workErrors}/2`,
  });
  const sigma = sheet.result("sigma", {
    ...CAPTIONS.sigma,
    source: "(2.23)",
    formula: item("sigma"),
    working: math`${sumTol}/6`,
  });
  const t = sheet.result("t", {
    ...CAPTIONS.t,
    source: "(2.24)",
    formula: item("t"),
    working: math`(${sumTol}/2 − ${reserve})/${sigma}`,
  });
  const share = sheet.result("share", {
    ...CAPTIONS.share,
    source: "(2.25)",
    formula: ifAccurate(call(NOFITSHARE, { sumTol, reserve })),
    working: t.value("en") === "" ? undefined : math`${0.5} − Φ(${t})`,
  });

  const overrun = sheet.result("overrun", {
    ...CAPTIONS.overrun,
    formula: call(FITTING, { ...givens, workErrors: givens.workParts, item: "overrun" }),
    working: math`max(0; ${workErrors} − ${closingTol}; (${blankError} − ${fittingError})/2)`,
  });
  sheet.note("overrunFinding", when(atMost(overrun, 0), findings.noOverrun, findings.overrun));
  const passes = when(atMost(zmax, product(2, passDepth)), findings.shallow, findings.tooDeep);
  sheet.note("passesFinding", ifAccurate(when(isBlank(passDepth), findings.noDepth, passes)));
  // Kmin is in it so that a compensator that would not be positive spoils the conclusion too.
  const feasible = when(atMost(overrun, 0), findings.feasible, findings.feasibleIfChecked);
  return { ifAccurate, share, conclusion: when(isAccurate, when(atLeast(kmin, 0), feasible, ""), findings.fails) };
}
