import { lazy, type ComponentType } from "react";
import { homeText } from "../../locales/pane/home";
import { toolNames } from "../../locales/pane/tool-names";
import type { Phrase } from "../../locales/phrase";
import { SUBJECTS, type WizardKind } from "../../locales/subjects";
import type { ScreenProps } from "./navigation";

export interface ScreenEntry {
  readonly key: string;
  readonly title: Phrase;
  /** The problem that it solves, as the home screen puts it. */
  readonly purpose: Phrase;
  readonly Screen: ComponentType<ScreenProps>;
}

type Load = () => Promise<{ default: ComponentType<ScreenProps> }>;

function wizard(key: WizardKind, load: Load): ScreenEntry {
  return { key, title: SUBJECTS[key], purpose: homeText.purposes[key], Screen: lazy(load) };
}

/** Each screen loads when it is first opened, which keeps the pane's first load small. */
export const WIZARDS: readonly ScreenEntry[] = [
  wizard("chains", () => import("../chains")),

  wizard("fitting", () => import("../fitting")),

  wizard("shims", () => import("../shims")),

  wizard("fits", () => import("../fits")),

  wizard("kinematics", () => import("../kinematics")),
];

export const TOOLS: readonly ScreenEntry[] = [
  { key: "reference", ...toolNames.reference, Screen: lazy(() => import("../reference/screen")) },
  { key: "self-test", ...toolNames.selfTest, Screen: lazy(() => import("../self-test/screen")) },
];
