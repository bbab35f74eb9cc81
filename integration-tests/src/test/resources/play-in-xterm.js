// Plays each script of a JSON file in @xterm/headless, and prints each screen as JSON: the cursor, then every cell.
const [modulePath, scriptsFile, cols, rows] = process.argv.slice(2);
const { Terminal } = require(modulePath);

function color(isDefault, isRgb, value) {
  return isDefault ? "-" : isRgb ? "#" + value : String(value);
}

function describe(cell) {
  const flags = [cell.isBold(), cell.isDim(), cell.isItalic(), cell.isUnderline(), cell.isBlink(), cell.isInverse(),
    cell.isInvisible(), cell.isStrikethrough()].map((flag) => (flag ? 1 : 0)).join("");
  return [cell.getWidth() === 0 ? "" : cell.getChars() || " ", flags,
    color(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor()),
    color(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor())].join(",");
}

async function play(script) {
  const terminal = new Terminal({ cols: +cols, rows: +rows, scrollback: 10000, allowProposedApi: true });
  await new Promise((done) => terminal.write(script.replaceAll("\n", "\r\n"), done));
  const buffer = terminal.buffer.active;
  const screen = [buffer.cursorY + "," + Math.min(buffer.cursorX, cols - 1)];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < cols; column++) {
      screen.push(describe(buffer.getLine(buffer.baseY + row).getCell(column)));
    }
  }
  terminal.dispose();
  return screen;
}

(async () => {
  for (const script of require(scriptsFile)) {
    console.log(JSON.stringify(await play(script)));
  }
})();
