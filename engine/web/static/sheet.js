// A picture of a workbook's sheets, on which ranges are marked and cells can be clicked.

import { element } from "./work.js";

const RANGE = /^=?(?:'((?:[^']|'')+)'|(.+))!\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?$/i;

const numberOf = (letters) => [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
const lettersOf = (n) => (n ? lettersOf(Math.floor((n - 1) / 26)) + String.fromCharCode(65 + ((n - 1) % 26)) : "");
const span = (last) => Array.from({ length: last }, (_, index) => index + 1);

export function areaOf(text) {
  const [, quoted, bare, left, top, right = left, bottom = top] = RANGE.exec(text.trim()) ?? [];
  const tab = (bare ?? quoted?.replaceAll("''", "'"))?.toLowerCase();
  return tab && { tab, top: +top, bottom: +bottom, left: numberOf(left), right: numberOf(right) };
}

const holds = (area, tab, row, column) =>
  area && area.tab === tab && area.top <= row && row <= area.bottom && area.left <= column && column <= area.right;

export class SheetPicture {
  // `onPick` gets a cell's address, and the run along the years that it belongs to or heads.
  constructor(place, chooser, { tabs, runs }, onPick) {
    Object.assign(this, { place, chooser, tabs, marked: null, others: [] });
    chooser.append(...tabs.map(({ name }) => new Option(name)));
    chooser.addEventListener("change", () => this.draw(chooser.selectedIndex));
    place.addEventListener("click", ({ target }) => {
      if (!target.matches("td") || !target.cellIndex || !target.parentElement.rowIndex) return;
      const [{ name }, row, column] = [tabs[this.index], target.parentElement.rowIndex, target.cellIndex];
      const find = (part) => runs.find((run) => holds(areaOf(run[part]), name.toLowerCase(), row, column));
      onPick(`'${name.replaceAll("'", "''")}'!${lettersOf(column)}${row}`, find("cells"), find("years"));
    });
    if (tabs.length) this.draw(0);
  }

  draw(index) {
    const { cells, is_cut: isCut } = this.tabs[index];
    const [rows, columns] = [0, 1].map((at) => span(cells.reduce((last, cell) => Math.max(last, cell[at]), 1)));
    const line = (first, others) => element("tr", {}, first, ...others);
    const letters = columns.map((column) => element("th", { scope: "col" }, lettersOf(column)));
    const lines = rows.map((row) => line(element("th", { scope: "row" }, row), columns.map(() => element("td"))));
    this.table = element("table", {}, line(element("td"), letters), ...lines);
    // A long text in a column of figures is cut short, so that more years are in view.
    const ofFigures = new Set(cells.filter(([, column, , isNumber]) => isNumber && column > 1).map((cell) => cell[1]));
    for (const [row, column, text, isNumber, formula] of cells) {
      const className = `${isNumber ? "number" : ofFigures.has(column) ? "among-figures" : ""} ${formula ? "formula" : ""}`;
      Object.assign(lines[row - 1].cells[column], { textContent: text, className, title: formula ? `=${formula}` : text });
    }
    const rest = isCut ? ["This tab is too large to show whole. Type the range of cells that are not shown."] : [];
    this.place.replaceChildren(this.table, ...rest);
    this.chooser.selectedIndex = this.index = index;
    this.paint();
  }

  // Shows one range, and tints the others of the map.
  show(text, others, scrolls = true) {
    Object.assign(this, { marked: areaOf(text), others: others.map(areaOf) });
    const index = this.tabs.findIndex(({ name }) => name.toLowerCase() === this.marked?.tab);
    if (index >= 0 && index !== this.index) this.draw(index);
    else if (this.table) this.paint();
    const first = this.place.querySelector(".marked");
    if (!first || !scrolls) return;
    const { clientWidth, clientHeight } = this.place;
    // The labels at the left stay in view if they can.
    const left = Math.max(first.offsetLeft + first.offsetWidth * 1.5 - clientWidth, 0);
    this.place.scrollTo(left, first.offsetTop - clientHeight / 2);
  }

  paint() {
    const tab = this.tabs[this.index].name.toLowerCase();
    this.table.querySelectorAll(".mapped, .marked").forEach((cell) => cell.classList.remove("mapped", "marked"));
    for (const area of [...this.others, this.marked].filter((one) => one?.tab === tab)) {
      for (const line of [...this.table.rows].slice(area.top, area.bottom + 1)) {
        const cells = [...line.cells].slice(area.left, area.right + 1);
        cells.forEach((cell) => cell.classList.add(area === this.marked ? "marked" : "mapped"));
      }
    }
  }
}
