import { createContext, useContext } from "react";
import type { CellBlock } from "../../hosts/workbook";

/** What a wizard is opened with, in place of the input that it has kept. */
export interface Arrival {
  /** A draft of that wizard's own type. */
  readonly draft?: object;
  readonly sheet?: CellBlock;
}

export interface ScreenProps {
  readonly arrival?: Arrival;
}

/** Opens a wizard or a tool by its key; "" is the home screen. */
export type Open = (screen: string, arrival?: Arrival) => void;

export const NavigationContext = createContext<Open>(() => undefined);

export function useOpen(): Open {
  return useContext(NavigationContext);
}
