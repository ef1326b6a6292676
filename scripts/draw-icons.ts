// Renders the icons' SVG drawings at every size that Office asks for. Run it after changing a drawing.
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { findChromium } from "./chromium";

const DRAWINGS = { "icon-small.svg": [16, 20, 24], "icon.svg": [32, 40, 48, 64, 80] };

const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage();
for (const [drawing, sizes] of Object.entries(DRAWINGS)) {
  await page.setContent(`<body style="margin: 0; line-height: 0">${readFileSync(`assets/${drawing}`, "utf8")}`);
  for (const size of sizes) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: `assets/icon-${size}.png`, omitBackground: true });
  }
}
await browser.close();
