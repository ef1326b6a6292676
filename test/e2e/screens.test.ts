import { expect, test } from "vitest";
import { open } from "./support";

/** What a reader would wince at on the screen now shown. It runs in the page. */
function blemishes(pane, language) {
  const found = [];
  const body = pane.querySelector(".body");
  if (body.scrollWidth > body.clientWidth) found.push("scrolls sideways");
  const text = [pane.innerText, ...Array.from(pane.querySelectorAll("svg text"), (label) => label.textContent)].join(
    "\n",
  );
  // Formula, table, clause and figure numbers keep their points; so do dates and the two dots of a range.
  const prose = text.replace(/\(\d\.\d+\)|(?:табл|рис|п)[а-я.]*\s\d\.\d+|\.\./gi, " ");
  const patterns = [
    /NaN|undefined|Infinity|\[object/,
    /\d[.,]\d*(?:0{7}|9{7})\d/,
    language === "ru" ? /\d\.\d/ : /[а-яё]{4}/i,
  ];
  for (const pattern of patterns)
    found.push(...(new RegExp(`.{0,20}(?:${pattern.source}).{0,20}`, pattern.flags).exec(prose) ?? []));
  for (const figure of pane.querySelectorAll("figure svg")) {
    const frame = figure.getBoundingClientRect();
    const labels = Array.from(figure.querySelectorAll("text"), (label) => [
      label.textContent,
      label.getBoundingClientRect(),
    ]);
    labels.forEach(([words, box], index) => {
      if (
        box.left < frame.left - 1 ||
        box.right > frame.right + 1 ||
        box.top < frame.top - 2 ||
        box.bottom > frame.bottom + 2
      )
        found.push(`clipped: ${words}`);
      for (const [otherWords, other] of labels.slice(0, index)) {
        const across = Math.min(box.right, other.right) - Math.max(box.left, other.left);
        const down = Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top);
        if (across > 1 && down > box.height / 3) found.push(`overlap: ${words} / ${otherWords}`);
      }
    });
  }
  return found;
}

test.each([
  ["ru", "light", 320],
  ["en", "dark", 320],
  ["ru", "dark", 700],
])(
  "every screen of every example is clean and accessible: %s, %s, %i px",
  async (language, theme, width) => {
    const app = await open("excel", { language, dark: theme === "dark", width });
    const faults = [];
    async function inspect(name, withAxe) {
      await app.pane.evaluate((pane) => pane.querySelectorAll("details").forEach((fold) => (fold.open = true)));
      const found = [...(await app.pane.evaluate(blemishes, language)), ...(withAxe ? await app.axe() : [])];
      faults.push(...found.map((fault) => ({ name, fault })));
    }

    await inspect("home", true);
    const wizards = app.pane.locator(".cards").first().getByRole("button");
    const steps = app.pane.locator(".steps button");
    const examples = app.pane.locator(".examples button");
    expect(await wizards.count()).toBe(5);
    for (let wizard = 0; wizard < 5; wizard++) {
      await wizards.nth(wizard).click();
      await steps.last().click();
      await inspect(`wizard ${wizard + 1}, blank`, true);
      await steps.first().click();
      for (let example = 0; example < (await examples.count()); example++) {
        await app.pane.locator(".examples").evaluate((list) => (list.closest("details").open = true));
        await examples.nth(example).click();
        for (let step = 0; step < (await steps.count()); step++) {
          await steps.nth(step).click();
          expect(await steps.nth(step).getAttribute("aria-current")).toBe("step");
          await inspect(`wizard ${wizard + 1}, example ${example + 1}, step ${step + 1}`, example === 0);
        }
        await steps.first().click();
      }
      await app.pane.locator(".header button").first().click();
    }
    expect(faults).toEqual([]);
  },
  300_000,
);

test("every wizard goes from an example to its last button by keyboard alone", async () => {
  const app = await open("excel", { width: 320 });
  const { keyboard } = app.page;
  async function reach(control) {
    await control.waitFor();
    for (let presses = 0; presses < 150; presses++) {
      if (await control.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press("Tab");
    }
    throw new Error(`Tab never reaches ${control}`);
  }
  async function press(control) {
    await reach(control);
    await keyboard.press("Enter");
  }
  for (let wizard = 0; wizard < 5; wizard++) {
    await press(app.pane.locator(".cards").first().getByRole("button").nth(wizard));
    await press(app.pane.locator(".examples button").first());
    const steps = app.pane.locator(".steps button");
    for (let step = 1; step < (await steps.count()); step++)
      await press(app.pane.getByRole("button", { name: "Next" }));
    expect(await steps.last().getAttribute("aria-current")).toBe("step");
    await reach(app.pane.getByRole("button", { name: "Write a new sheet" }));
    await press(app.pane.locator(".header button").first());
  }
});
