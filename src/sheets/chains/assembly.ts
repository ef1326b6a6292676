// The five methods of assembly side by side, and the one to use.
import type { Production } from "../../core/chains/advice";
import { sumLinks, type AssemblyMethod } from "../../core/chains/assembly";
import { summarise } from "../../core/chains/summary";
import { middle, tolerance } from "../../core/lengths";
import { at, mapValues } from "../../core/lists";
import { ASSEMBLY } from "../../functions/chains";
import { ASSEMBLY_KEYS } from "../../locales/functions/assembly";
import type { Phrase } from "../../locales/phrase";
import {
  ASSEMBLY_METHODS,
  CHAIN_SOURCES as SOURCES,
  chainFindings as findings,
  chainSheet as text,
  REASONS,
  recommendation,
  REQUIRED_MIDDLE,
  SUITABILITY,
} from "../../locales/sheets/chains";
import type { Caption } from "../blocks";
import type { Calculation, Quantity } from "../calculation";
import { call, type Expression, type Operand } from "../expression";
import { concatenated, equals, isBlank, when, worded } from "../logic";
import { math, term, type Working } from "../working";
import { CAPTIONS } from "./captions";
import type { Closing, Givens } from "./closing";

type Item = keyof typeof ASSEMBLY_KEYS;

/** Adds the comparison. Returns the recommendation with its reason, and the shop's grade. */
export function addAssembly(
  sheet: Calculation,
  givens: Givens & { adjustingRow: Quantity },
  closing: Closing,
  production: Production,
): { advice: Expression; shopGrade: Quantity } {
  sheet.heading("assemblyHeading", text.assembly);
  const input = (key: "batchSize" | "shopGrade" | "sizingError" | "fittingError" | "shimTol"): Quantity =>
    sheet.input(key, { ...CAPTIONS[key], value: production[key] });
  const shop = {
    batchSize: input("batchSize"),
    shopGrade: input("shopGrade"),
    sizingError: input("sizingError"),
    fittingError: input("fittingError"),
    shimTol: input("shimTol"),
  };
  const found = mapValues(ASSEMBLY_KEYS, (_, item) => call(ASSEMBLY, { ...givens, ...shop, item }));
  const verdict = (method: AssemblyMethod, formula: Operand): void => {
    sheet.heading(`${method}Heading`, ASSEMBLY_METHODS[method]);
    sheet.result(method, { label: text.suitability, wide: true, formula });
  };
  const price = (item: Item, caption: Caption, source?: Phrase, working?: Working): Quantity =>
    sheet.result(item, { ...caption, source, working, formula: found[item] });
  /** A method whose price is `needless` has nothing to do. */
  const byPrice = (item: Item, needless: number): Expression =>
    when(
      isBlank(found[item]),
      SUITABILITY.fails,
      when(equals(found[item], needless), SUITABILITY.needless, SUITABILITY.works),
    );

  const { ratio } = at(production.links, production.adjusting);
  const wanted = term(REQUIRED_MIDDLE, middle(production.closing));
  for (const [method, centre] of [
    ["full", closing.mid],
    ["partial", closing.mean],
  ] as const) {
    const byGrade = when(isBlank(found[`${method}Grade`]), SUITABILITY.fails, SUITABILITY.tighter);
    verdict(method, when(found[`${method}AsDrawn`], SUITABILITY.works, byGrade));
    price(`${method}Grade`, CAPTIONS.fullGrade, SOURCES.grades);
    const source = method === "full" ? SOURCES.worst : SOURCES.probable;
    price(`${method}Shift`, CAPTIONS.fullShift, source, math`(${wanted} − ${centre})/${term("ξx", ratio)}`);
  }
  price("partialRisk", CAPTIONS.partialRisk, SOURCES.exact);

  verdict("selective", byPrice("groups", 1));
  price("groups", CAPTIONS.groups);

  const sum = summarise(sumLinks(production));
  const [sumTol, closingTol] = [term("TAΣ", sum.tol), term("[TAΔ]", tolerance(production.closing))];
  const reserve = math`${closingTol} − ${shop.fittingError} − ${shop.sizingError}/2`;
  verdict("fitting", byPrice("allowance", 0));
  const isFitted = found.allowance.value("en") !== 0;
  const allowance = price(
    "allowance",
    CAPTIONS.allowance,
    SOURCES.fitting("(2.15)"),
    isFitted ? math`${sumTol} − (${reserve})` : undefined,
  );
  price(
    "fitShare",
    CAPTIONS.fitShare,
    SOURCES.fitting("(2.25)"),
    isFitted ? math`${0.5} + Φ(6·${allowance}/${sumTol} − 3)` : undefined,
  );

  verdict("shims", byPrice("shims", 0));
  const kit = sheet.result("kit", { ...CAPTIONS.shims, symbol: "N − 1", formula: found.shims });
  sheet.result("shimStep", {
    ...CAPTIONS.shimStep,
    source: SOURCES.shims,
    formula: when(equals(kit, 0), "", found.shimStep),
    working: math`${term("6σΣ", sum.probTol)}/${term("N", Number(kit.value("en")) + 1)}`,
  });
  price("shimRisk", CAPTIONS.shimRisk);

  const chosen = worded(found.method, { ...mapValues(ASSEMBLY_METHODS, recommendation), none: findings.noMethod });
  return { advice: concatenated(chosen, " ", worded(found.reason, REASONS)), shopGrade: shop.shopGrade };
}
