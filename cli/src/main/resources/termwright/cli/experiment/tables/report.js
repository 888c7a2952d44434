"use strict";
// Users' text enters the page through textContent only.

const { experiment, columns, problems } = JSON.parse(document.getElementById("data").textContent);
const comparesOrders = columns.length > 1 && experiment !== "hardness";

// The palette of Okabe and Ito, with dashes, so that curves differ in print and where they coincide.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#222222", "#56b4e9"];
const DASHES = [[], [10, 5], [3, 4], [14, 4, 3, 4]];
const KINDS = ["YES", "NO", "MAYBE", "timeout", "ERROR", "missing"];
const SHORTEST_TIME = 1e-4;

const $ = (selector) => document.querySelector(selector);
const solvers = (problem) => problem.cells.filter((cell) => cell.solved).length;
const column = (index) => problems.map((problem) => problem.cells[index]);
const increasing = (a, b) => a - b;

function element(tag, text, onClick) {
  const node = document.createElement(tag);
  node.textContent = text;
  if (onClick) node.addEventListener("click", onClick);
  return node;
}

function duration(seconds) {
  const [value, unit] = seconds < 1 ? [seconds * 1000, "ms"] : [seconds, "s"];
  return `${value < 10 ? Number(value.toPrecision(2)) : Math.round(value)} ${unit}`;
}

function openProof(problem, index) {
  const cell = problem.cells[index];
  const order = columns.length > 1 ? `, ${columns[index]}` : "";
  const time = cell.kind === "missing" ? "" : ` in ${duration(cell.seconds)}`;
  $("#proof h3").textContent = `${problem.name}${order}: ${cell.kind}${time}`;
  $("#proof pre").textContent = cell.proof ?? "This item has no result yet.";
  $("#proof").showModal();
  $("#proof").scrollTop = 0;
}

function showHeadline() {
  const solved = problems.filter(solvers).length;
  const by = comparesOrders ? ` by at least one of ${columns.length} orders` : "";
  $("#headline").textContent = `${solved} of ${problems.length} problems solved${by}.`;
}

/** Draws a curve of times for each column, over whole numbers and on a logarithmic scale. */
function plot(section, label, xs, curves) {
  const size = () => ({ width: section.clientWidth, height: 380 });
  const font = "13px system-ui, Arial, sans-serif";
  const axis = { font, labelFont: font, stroke: "#5b6575", grid: { stroke: "#eceef1", width: 1 } };
  const isDecade = (time) => Math.abs(Math.log10(time) - Math.round(Math.log10(time))) < 1e-9;
  const chart = new uPlot({
    ...size(),
    scales: { x: { time: false, range: (_, min, max) => [min - 0.5, max + 0.5] }, y: { distr: 3 } },
    legend: { live: false, markers: { dash: (_, i) => ((i - 1) % DASHES.length ? "dashed" : "solid") } },
    cursor: { show: false },
    axes: [
      { ...axis, label, incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000, 20000] },
      { ...axis, label: "time", size: 70, values: (_, ticks) => ticks.map((t) => (t && isDecade(t) ? duration(t) : "")) },
    ],
    series: [{}, ...columns.map((name, i) => ({
      label: columns.length > 1 ? name : "Termwright",
      stroke: COLOURS[i % COLOURS.length],
      dash: DASHES[i % DASHES.length].map((length) => length * devicePixelRatio),
      width: 2,
      points: { show: xs.length <= 100, size: 6, fill: COLOURS[i % COLOURS.length] },
    }))],
  }, [xs, ...curves.map((times) => xs.map((_, i) => (times[i] === undefined ? null : Math.max(times[i], SHORTEST_TIME))))],
  section);
  addEventListener("resize", () => chart.setSize(size()));
}

function showCactus() {
  const curves = columns.map((_, i) =>
    column(i).filter((cell) => cell.solved).map((cell) => cell.seconds).sort(increasing));
  const most = Math.max(...curves.map((times) => times.length));
  if (most === 0) {
    $("#cactus .hint").textContent = "No problem was solved.";
  } else {
    plot($("#cactus"), "problems solved", Array.from({ length: most }, (_, i) => i + 1), curves);
  }
}

function median(values) {
  const sorted = [...values].sort(increasing);
  return sorted.length ? (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2 : undefined;
}

function showGrowth() {
  const cells = problems.flatMap((problem) => problem.cells).filter((cell) => "atoms" in cell);
  const sizes = [...new Set(cells.map((cell) => cell.atoms))].sort(increasing);
  if (sizes.length === 0) return;
  $("#growth").hidden = false;
  plot($("#growth"), "atoms", sizes, columns.map((_, i) =>
    sizes.map((atoms) => median(column(i).filter((cell) => cell.atoms === atoms).map((cell) => cell.seconds)))));
}

function showUnique() {
  $("#unique").hidden = false;
  columns.forEach((name, i) => {
    const alone = problems.filter((problem) => problem.cells[i].solved && solvers(problem) === 1);
    if (alone.length === 0) return;
    const list = element("dd", "");
    alone.forEach((problem) => list.append(element("button", problem.name, () => openProof(problem, i))));
    $("#unique dl").append(element("dt", `${name} (${alone.length})`), list);
  });
  if (!$("#unique dt")) $("#unique dl").replaceWith(element("p", "No order solves a problem that all others miss."));
}

function gridRow(problem) {
  const row = element("tr", "");
  row.append(element("td", problem.name));
  problem.cells.forEach((cell, i) => {
    const button = element("button", cell.kind, () => openProof(problem, i));
    button.className = cell.kind;
    if (cell.kind !== "missing") button.append(element("small", duration(cell.seconds)));
    row.appendChild(element("td", "")).append(button);
  });
  return row;
}

function showGrid() {
  const views = [
    ["All problems", () => true],
    ["Solved", (problem) => solvers(problem) > 0],
    ["Not solved", (problem) => solvers(problem) === 0],
    ...(comparesOrders ? [
      ["Solved by one order only", (problem) => solvers(problem) === 1],
      ["Solved by some orders, not all", (problem) => solvers(problem) % columns.length > 0],
    ] : []),
    ["With a timeout", (problem) => problem.cells.some((cell) => cell.kind === "timeout")],
    ["With an error or a gap", (problem) => problem.cells.some((cell) => ["ERROR", "missing"].includes(cell.kind))],
  ];
  const rows = problems.map((problem) => ({ problem, node: gridRow(problem) }));

  function update() {
    const word = $("#filter").value.toLowerCase();
    const [, wanted] = views[$("#show").selectedIndex];
    const shown = rows.filter(({ problem }) => problem.name.toLowerCase().includes(word) && wanted(problem));
    $("#grid tbody").replaceChildren(...shown.map((row) => row.node));
    $("#count").textContent = `${shown.length} of ${rows.length} shown`;
  }

  function addHeading(name, compare) {
    const heading = $("#grid thead tr").appendChild(element("th", ""));
    heading.append(element("button", name, () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      $("#grid [aria-sort]")?.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      rows.sort((a, b) => sign * compare(a.problem, b.problem));
      update();
    }));
  }

  addHeading("problem", (a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  columns.forEach((name, i) => addHeading(name, ({ cells: { [i]: a } }, { cells: { [i]: b } }) =>
    KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || (a.seconds ?? 0) - (b.seconds ?? 0)));
  views.forEach(([name]) => $("#show").append(element("option", name)));
  $("#filter").addEventListener("input", update);
  $("#show").addEventListener("change", update);
  update();
}

showHeadline();
showGrowth();
showCactus();
if (comparesOrders) showUnique();
showGrid();
