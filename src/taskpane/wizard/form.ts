import { attempt, Refusal, refuse } from "../../core/refusal";
import { isEmpty } from "../../functions/input/cells";
import type { Phrase } from "../../locales/phrase";
import { cause } from "../../locales/problems";

export interface Fault {
  /** The key of the step on which it can be mended. */
  readonly step: string;
  readonly message: Phrase;
}

/** Reads a draft's texts into values, keeping each refusal under the name of the field that is to show it. */
export class Form {
  readonly faults = new Map<string, Fault>();
  private current = "";

  /** What is read from now on belongs to this step. */
  step(key: string): void {
    this.current = key;
  }

  get isSound(): boolean {
    return this.faults.size === 0;
  }

  fail(name: string, message: Phrase): undefined {
    if (!this.faults.has(name)) this.faults.set(name, { step: this.current, message });
    return undefined;
  }

  /** The result of `work`, or undefined if it refuses. */
  check<T>(name: string, work: () => T, word: (refusal: Refusal) => Phrase = cause): T | undefined {
    const result = attempt(work);
    return result instanceof Refusal ? this.fail(name, word(result)) : result;
  }

  /** Unlike a cell, an empty field is never taken for 0. */
  required<T>(name: string, text: string, read: (text: string) => T): T | undefined {
    return this.check(name, () => (isEmpty(text) ? refuse("required", {}) : read(text)));
  }

  optional<T>(name: string, text: string, read: (text: string) => T): T | undefined {
    return isEmpty(text) ? undefined : this.check(name, () => read(text));
  }

  /** One of a list of options, where "" means that none is chosen yet. */
  chosen<T extends string>(name: string, option: T | ""): T | undefined {
    return option === "" ? this.check(name, () => refuse("notChosen", {})) : option;
  }
}

/** The values, once every one of them has been read. */
export function complete<T extends object>(values: T): { [Key in keyof T]: Exclude<T[Key], undefined> } | undefined {
  return Object.values(values).includes(undefined)
    ? undefined
    : (values as { [Key in keyof T]: Exclude<T[Key], undefined> });
}
