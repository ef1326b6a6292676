/**
 * Shares the keyboard between the sheet and the rest of the page. Univer takes the focus whenever its selection
 * changes, even while the user is typing in the pane, and Tab never leaves its grid; F6 crosses over, as in Excel.
 */
export function shareFocus(pane: HTMLElement): void {
  let isWantedInSheet = true;
  const isOurs = (target: unknown): target is HTMLElement =>
    target instanceof HTMLElement && target.closest("#pane, #frame") !== null;
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => window.addEventListener(type, listener, true);

  listen("pointerdown", ({ target }) => (isWantedInSheet = !isOurs(target)));
  listen("keydown", (event) => {
    const isInSheet = !isOurs(event.target);
    isWantedInSheet = event.key === "F6" ? !isInSheet : isInSheet || event.key === "Tab";
    if (event.key !== "F6") return;
    event.preventDefault();
    const next = isInSheet
      ? pane.querySelector("button")
      : document.querySelector<HTMLElement>("[contenteditable][id$=DOCS_NORMAL]");
    next?.focus();
  });
  listen("focusin", ({ target, relatedTarget }) => {
    if (isOurs(target)) isWantedInSheet = false;
    else if (!isWantedInSheet && isOurs(relatedTarget) && target instanceof HTMLElement && target.isContentEditable)
      relatedTarget.focus();
  });
}
