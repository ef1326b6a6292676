// Installs the dependencies where they are missing or differ from the lock file. It runs before they exist,
// so it is plain JavaScript, and it writes to stderr only, since `npm pack` owns stdout.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {string} english
 * @param {string} russian
 */
function tell(english, russian) {
  console.error(`${english}\n${russian}`);
}

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}

/** @param {string} path */
function isLink(path) {
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
}

function isInstalled() {
  /** @type {Record<string, { version: string, optional?: boolean, devOptional?: boolean }>} */
  const packages = readJson("package-lock.json").packages;
  return Object.entries(packages).every(([folder, { version, optional, devOptional }]) => {
    if (folder === "") return true;
    const file = `${folder}/package.json`;
    return existsSync(file) ? readJson(file).version.replace(/^v/, "") === version : optional || devOptional;
  });
}

function install() {
  // The npm that started us passes its own options down, such as --global during an install from a git address.
  const overrides = ["--global=false", "--prefix=.", "--include=dev", "--dry-run=false"];
  // `npm ci` would empty the folder first, so an earlier install is only brought up to date.
  const action = existsSync("node_modules") ? "install --no-save" : "ci";
  const args = [action, "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error", ...overrides];
  return spawnSync(`npm ${args.join(" ")}`, { shell: true, stdio: ["ignore", 2, 2] }).status ?? 1;
}

/**
 * `npm install --global git+…` builds in a temporary clone, and by a fault of npm's links that clone into the global
 * folder. The package is then unpacked through the link and deleted with the clone. An empty folder prevents that.
 */
function undoLinkToTemporaryClone() {
  const {
    npm_config_global: isGlobal,
    npm_config_global_prefix: prefix = "",
    npm_package_name: name = "",
  } = process.env;
  if (isGlobal !== "true" || !/_cacache[\\/]tmp[\\/]git-clone\w+$/.test(process.cwd())) return;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  if (!isLink(place) || realpathSync(place) !== realpathSync(".")) return;
  unlinkSync(place);
  mkdirSync(place);
}

function setUp() {
  const needed = readJson("package.json").engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(needed, "en", { numeric: true }) < 0) {
    tell(
      `Dopusk needs Node.js ${needed} or newer, and this is ${process.versions.node}.`,
      `Нужен Node.js ${needed} или новее, а установлен ${process.versions.node}.`,
    );
    return 1;
  }
  undoLinkToTemporaryClone();
  if (isInstalled()) return 0;
  if (isLink("node_modules")) {
    tell(
      "node_modules differs from package-lock.json, but it is a link, so it is left as it is.",
      "node_modules не соответствует package-lock.json, но это ссылка, поэтому она оставлена как есть.",
    );
    return 0;
  }
  tell("Installing the dependencies: a few minutes, once.", "Устанавливаются зависимости: несколько минут, один раз.");
  return install();
}

process.exitCode = setUp();
